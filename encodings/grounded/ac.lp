% Option ac, acyclicity: three trains cannot each go before the next on one resource.
% The times rule this out too, but only after the propagator has found the cycle.

:- before(Area,Other), before(Other,Third), before(Third,Area), Area < Other, Area < Third.
