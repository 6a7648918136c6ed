% Connections: gaps between events, and the exemptions that come with them.
%
% link(Link,Gap)                      the link's second event comes at least Gap after its first;
%                                     a greatest gap is a link in the other direction
% linkEnd(Link,End,Edge,Side)         where its first or second event lies, if that edge is used
% shares(Area,Other,Edge,OtherEdge)   with both edges used, the areas are one physical track; this chains
% collisionFree(Area,Other,Edge,OtherEdge)   with both edges used, the areas do not conflict
%
% exempt(Area,Other)                  in both orders

&diff(unordered){ First - Second } <= -Gap :-
  link(Link,Gap),
  linkEnd(Link,first,Edge,Side), used(Edge), event(Edge,Side,First),
  linkEnd(Link,second,OtherEdge,OtherSide), used(OtherEdge), event(OtherEdge,OtherSide,Second).

tied(Area,Other) :- shares(Area,Other,Edge,OtherEdge), used(Edge), used(OtherEdge).
tied(Area,Other) :- shares(Other,Area,Edge,OtherEdge), used(Edge), used(OtherEdge).

chained(Area,Other) :- tied(Area,Other).
chained(Area,Third) :- chained(Area,Other), tied(Other,Third).

exempt(Area,Other) :- chained(Area,Other).
exempt(Area,Other) :- collisionFree(Area,Other,Edge,OtherEdge), used(Edge), used(OtherEdge).
exempt(Area,Other) :- collisionFree(Other,Area,Edge,OtherEdge), used(Edge), used(OtherEdge).
