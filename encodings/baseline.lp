% Re-planning: a train may keep its run of the baseline, route and times alike. Each other train counts as changed.
%
% planned(Train)           the train's run of the baseline is still possible
% plannedLeg(Train,Leg)    that run takes the leg
%
% keeps(Train)

{ keeps(Train) } :- planned(Train).

:- keeps(Train), plannedLeg(Train,Leg), not use(Leg).
