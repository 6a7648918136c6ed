% The times and the cost that go with ../baseline.lp.
%
% plannedTime(Train,Node,Time)   the train's run of the baseline passes the node at this time

&diff{ (Train,Height) - 0 } <= Time  :- keeps(Train), plannedTime(Train,Node,Time), height(Node,Height).
&diff{ 0 - (Train,Height) } <= -Time :- keeps(Train), plannedTime(Train,Node,Time), height(Node,Height).

&charge(change){ 1, Train } :- planned(Train), not keeps(Train).
