% Option hs, the sequence heuristic: try first the area whose time window has the earlier middle.

#heuristic before(Area,Other) : conflict(Area,Other), area(Area,_,_,From,To), area(Other,_,_,OtherFrom,OtherTo).
                                [(OtherFrom - From) + (OtherTo - To), sign]
