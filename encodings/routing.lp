% Routing: every train takes one path through its graph.
%
% A leg is an unbranched run of one train's sections, between two junctions. Legs on every route need no
% choice and are left out. All starts of a train leave one made-up junction.
%
% leg(Leg,From,To)    the leg leads from one junction to another
% certain(Junction)   every route of its train passes the junction
% apart(Leg,Other)    a connection demands a shared track, and these two legs have none
% barred(Leg)         likewise, where the other side is on every route
%
% use(Leg)            the train takes the leg
% reached(Junction)   the train passes the junction

fork(Junction)  :- leg(_,Junction,_).
merge(Junction) :- leg(_,_,Junction).

reached(Junction) :- certain(Junction).
reached(Junction) :- use(Leg), leg(Leg,_,Junction).

1 { use(Leg) : leg(Leg,Junction,_) } 1 :- reached(Junction), fork(Junction).

% These follow from the above, but let a choice propagate backwards too.
:- merge(Junction), 2 { use(Leg) : leg(Leg,_,Junction) }.
:- merge(Junction), certain(Junction), not use(Leg) : leg(Leg,_,Junction).

:- apart(Leg,Other), use(Leg), use(Other).
:- barred(Leg), use(Leg).
