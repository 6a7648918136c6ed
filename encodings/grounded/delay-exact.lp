% The exact delay. The propagator adds it up at the earliest times, and bounds the sum.

&delay{ timeOf(Term), Time, Weight, Step } :- due(Term,Time,Weight,Step).
