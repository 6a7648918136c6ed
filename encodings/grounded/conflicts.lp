% Conflicts: an order for every two areas on one resource whose time windows overlap.
%
% area(Area,Train,Resource,From,To)   the train may block the resource from one time to another
% holds(Edge,Area,Release)            the edge is in the area, and blocks it for so long after its exit
% direction(Area,Direction,Headway)   the area is one edge, on which trains of its direction may follow it
% closure(Closure,Resource,From,To)
% touching(Seconds)                   1 where a hand-over at one instant needs an order too, or else 0
%
% occupied(Area)
% conflict(Area,Other)                the two may meet; Area < Other
% before(Area,Other)                  Area is free again before Other is entered, or else Other follows it
% behind(Other,Area,Headway)          Other comes second, in the same direction
% clears(Area,Closure)                Area is free again before the closure begins

occupied(Area) :- holds(Edge,Area,_), used(Edge).

% With the variables enter(Area) and free(Area), an order is one constraint whatever the routes.
&diff{ enter(Area) - Variable } <= 0       :- holds(Edge,Area,_), used(Edge), event(Edge,entry,Variable).
&diff{ Variable - free(Area) } <= -Release :- holds(Edge,Area,Release), used(Edge), event(Edge,exit,Variable).

conflict(Area,Other) :- area(Area,Train,Resource,From,To), area(Other,OtherTrain,Resource,OtherFrom,OtherTo),
                        Train < OtherTrain, touching(Reach), From < OtherTo + Reach, OtherFrom < To + Reach.

ordered(Area,Other) :- conflict(Area,Other), occupied(Area), occupied(Other), not exempt(Area,Other).

{ before(Area,Other) } :- ordered(Area,Other).
before(Other,Area)     :- ordered(Area,Other), not before(Area,Other).

behind(Other,Area,Headway) :- before(Area,Other), direction(Area,Direction,Headway), direction(Other,Direction,_).

&diff{ free(Area) - enter(Other) } <= 0 :- before(Area,Other), not direction(Area,_,_).
&diff{ free(Area) - enter(Other) } <= 0 :- before(Area,Other), direction(Area,Direction,_),
                                           not direction(Other,Direction,_).

&diff{ Ahead - Behind } <= -Headway :- behind(Other,Area,Headway),
                                       holds(Edge,Area,_), event(Edge,Side,Ahead),
                                       holds(OtherEdge,Other,_), event(OtherEdge,Side,Behind).

threatened(Area,Closure) :- occupied(Area), area(Area,_,Resource,From,To), closure(Closure,Resource,Start,End),
                            From < End, Start < To.

{ clears(Area,Closure) } :- threatened(Area,Closure).

&diff{ free(Area) - 0 } <= Start :- clears(Area,Closure), closure(Closure,_,Start,_).
&diff{ 0 - enter(Area) } <= -End :- threatened(Area,Closure), not clears(Area,Closure), closure(Closure,_,_,End).
