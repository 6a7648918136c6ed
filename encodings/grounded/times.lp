% Times: limits and running times, over one variable (Train,Height) for all nodes of one height.
% A node's height is the most edges on any path to it, so a route passes each height at most once.
%
% edge(Edge,Train,From,To)         the train may run over a section, from one node to another
% onLeg(Edge,Leg), always(Edge)    the edge belongs to a leg of routing.lp, or lies on every route
% height(Node,Height)
% duration(Edge,Seconds)           running time plus dwell
% earliest(Edge,Side,Time)         a hard limit on the edge's entry or exit, if it is used
% latest(Edge,Side,Time)
%
% used(Edge)
% event(Edge,Side,Variable)        the variable that holds the time of the edge's entry or exit
% skippable(Train,Height)          some route jumps over the height, or ends below it

used(Edge) :- always(Edge).
used(Edge) :- onLeg(Edge,Leg), use(Leg).

event(Edge,entry,(Train,Height)) :- edge(Edge,Train,From,_), height(From,Height).
event(Edge,exit,(Train,Height))  :- edge(Edge,Train,_,To), height(To,Height).

% The widest limits of a height hold whatever the route. Tighter ones depend on the edge.
variable(Variable) :- event(_,_,Variable).
window(Variable,First,Last) :- variable(Variable),
                               First = #min { Time : event(Edge,Side,Variable), earliest(Edge,Side,Time) },
                               Last = #max { Time : event(Edge,Side,Variable), latest(Edge,Side,Time) }.

&diff{ 0 - Variable } <= -First :- window(Variable,First,_).
&diff{ Variable - 0 } <= Last   :- window(Variable,_,Last).

&diff{ 0 - Variable } <= -Time :- used(Edge), event(Edge,Side,Variable), earliest(Edge,Side,Time),
                                  window(Variable,First,_), Time > First.
&diff{ Variable - 0 } <= Time  :- used(Edge), event(Edge,Side,Variable), latest(Edge,Side,Time),
                                  window(Variable,_,Last), Time < Last.

% Between two heights that every route passes, the shortest edge's time holds whatever the route.
% The paper also states it for heights that a route can skip, which rules out valid schedules.
step(Edge,Train,Low,High) :- event(Edge,entry,(Train,Low)), event(Edge,exit,(Train,High)).
endsAt(Train,Height) :- edge(_,Train,_,Node), not edge(_,_,Node,_), height(Node,Height).

skippable(Train,Low+1..High-1) :- step(_,Train,Low,High).
skippable(Train,Height) :- endsAt(Train,End), variable((Train,Height)), Height > End.

shortest(Train,Low,Least) :- variable((Train,Low)), variable((Train,Low+1)),
                             not skippable(Train,Low), not skippable(Train,Low+1),
                             Least = #min { Seconds : step(Edge,Train,Low,Low+1), duration(Edge,Seconds) }.

&diff{ (Train,Low) - (Train,High) } <= -Least :- shortest(Train,Low,Least), High = Low+1.
&diff{ (Train,Low) - (Train,High) } <= -Seconds :- used(Edge), step(Edge,Train,Low,High),
                                                   duration(Edge,Seconds), not shortest(Train,Low,Seconds).
&diff{ (Train,Low) - (Train,High) } <= -Seconds :- used(Edge), step(Edge,Train,Low,High),
                                                   duration(Edge,Seconds), High > Low+1.
