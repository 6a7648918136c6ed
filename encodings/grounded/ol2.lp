% Option ol2, resource overlap II: ol1 also starts from the orders that the time limits have already settled.
% It needs ol1.lp.
%
% beside(Area,Other,Beside,OtherBeside)  as parallel/4, in both orders of the trains
% settled(Area,Other)                    Other cannot be over before Area is entered

beside(Area,Other,Beside,OtherBeside) :- parallel(Area,Other,Beside,OtherBeside).
beside(Other,Area,OtherBeside,Beside) :- parallel(Area,Other,Beside,OtherBeside).

% Either the windows do not meet, or Area has left an edge that it must use before Other can reach one.
settled(Area,Other) :- beside(_,_,Area,Other), area(Area,_,_,_,To), area(Other,_,_,From,_), To < From.
settled(Area,Other) :- beside(_,_,Area,Other),
                       holds(Edge,Area,_), always(Edge), latest(Edge,exit,Last),
                       holds(OtherEdge,Other,_), always(OtherEdge), earliest(OtherEdge,entry,First), Last < First.

:- settled(Area,Other), before(Other,Area).
:- beside(Area,Other,Beside,OtherBeside), settled(Beside,OtherBeside), not exempt(Beside,OtherBeside),
   together(Area,Beside), together(Other,OtherBeside), before(Other,Area).
