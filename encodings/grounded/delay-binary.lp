% The binary approximation: an event that is late at all counts as one second late.
%
% threshold(Term,Time,Amount)   an event at Time or later adds Amount to the delay
% late(Term,Time)               the event may be at Time or later

threshold(Term,Due+1,Weight+Step) :- due(Term,Due,Weight,Step).

{ late(Term,Time) } :- threshold(Term,Time,_).

&diff{ timeOf(Term) - 0 } <= Time - 1 :- threshold(Term,Time,_), not late(Term,Time).
&charge(delay){ Amount, (Term,Time) } :- threshold(Term,Time,Amount), late(Term,Time).
