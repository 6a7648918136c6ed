% Trains outside the part that is being solved stay as they are, unless they must yield. The search tries to
% keep all of them first. Since all may yield, a part with no solution has none even with the network to itself.
%
% party(Party)          some outside trains, which yield together
% blocks(Party,Leg)     one of them must share a track with a train of the part, and the leg is not that track
%
% stays(Party)          the part keeps clear of these trains, and keeps its connections with them

{ stays(Party) } :- party(Party).

:- blocks(Party,Leg), stays(Party), use(Leg).
