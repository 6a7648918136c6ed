% Option ol1, resource overlap I: where both trains hold two resources at once, neither can pass the other
% there, so they take both resources in the same order.
%
% firm(Area)                        no train can take its resource at the instant that it is left
% overlap(Area,Beside,Resource)     an edge is in both areas, and Beside is on Resource
% together(Area,Beside)             the route uses such an edge
% parallel(Area,Other,Beside,OtherBeside)   two trains' areas on one resource, and theirs on a second

firm(Area) :- area(Area,_,_,_,_), touching(1).
firm(Area) :- area(Area,_,_,_,_), not holds(_,Area,0).

overlap(Area,Beside,Resource) :- holds(Edge,Area,_), holds(Edge,Beside,_), Area != Beside,
                                 firm(Area), firm(Beside), area(Beside,_,Resource,_,_).
together(Area,Beside) :- overlap(Area,Beside,_), holds(Edge,Area,_), holds(Edge,Beside,_), used(Edge).

parallel(Area,Other,Beside,OtherBeside) :- conflict(Area,Other),
                                           overlap(Area,Beside,Resource), overlap(Other,OtherBeside,Resource).

:- parallel(Area,Other,Beside,OtherBeside), together(Area,Beside), together(Other,OtherBeside),
   before(Area,Other), before(OtherBeside,Beside).
