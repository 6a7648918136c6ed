% The theory atoms that lib/asp/theory-atoms.ts reads. A variable is any term, and 0 is the number.
%
% &diff{ U - V } <= K              U - V <= K. With K = 0, and where instant swaps are forbidden, event U also
%                                  comes before event V within one second
% &diff(unordered){ U - V } <= K   U - V <= K, and no more
% &delay{ V, Due, Weight, Step }   the delay has Weight for each second that V lies after Due, and Step once
% &charge(delay){ Amount, Id }     the delay has Amount, once for each Id
% &charge(penalty){ Amount, Id }   likewise the route penalty
% &charge(change){ Amount, Id }    likewise the number of trains changed

#theory timing {
  term { - : 2, unary; + : 1, binary, left; - : 1, binary, left };
  &diff/0 : term, {<=}, term, head;
  &diff/1 : term, {<=}, term, head;
  &delay/0 : term, head;
  &charge/1 : term, head
}.
