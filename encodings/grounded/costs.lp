% Costs: route penalty, and the events that can be late. Amounts are scaled to whole numbers.
%
% penalty(Edge,Amount)
% due(Term,Time,Weight,Step)   an event after Time costs Weight for each second, and Step once
% dueAt(Term,Edge,Side)        where that event lies, if the edge is used
%
% The variable timeOf(Term) holds the event's time, whichever edge it is on.

&charge(penalty){ Amount, Edge } :- penalty(Edge,Amount), used(Edge).

&diff{ Variable - timeOf(Term) } <= 0 :- dueAt(Term,Edge,Side), used(Edge), event(Edge,Side,Variable).
