% The linear approximation adds thresholds to the binary one, evenly spaced up to the event's latest time.
% Each counts the seconds since the one before, so the sum never exceeds the exact delay.
%
% spacing(Seconds)
% follows(Term,Time,Earlier)   two neighbouring thresholds

lastTime(Term,Last) :- due(Term,_,Weight,_), Weight > 0,
                       Last = #max { Time : dueAt(Term,Edge,Side), latest(Edge,Side,Time) }.

follows(Term,Due+Spacing,Due+1) :- due(Term,Due,_,_), lastTime(Term,Last), spacing(Spacing), Due + Spacing <= Last.
follows(Term,Time+Spacing,Time) :- follows(Term,Time,_), lastTime(Term,Last), spacing(Spacing), Time + Spacing <= Last.

threshold(Term,Time,Weight*(Time-Earlier)) :- follows(Term,Time,Earlier), due(Term,_,Weight,_).

:- follows(Term,Time,Earlier), late(Term,Time), not late(Term,Earlier).
