railway: Ashby to Dale

# A station has one track unless you say more. Trains can cross where it has two.
stations:
  - { name: Ashby, tracks: 2 }
  - { name: Carr, tracks: 2 }
  - { name: Dale, tracks: 2 }

# A link works in both directions. Its time is the least from departure to arrival.
links:
  - { from: Ashby, to: Carr, time: 6 min }
  - { from: Carr, to: Dale, time: 8 min }

services:
  - name: S1
    calls: [Ashby, Carr, Dale]
    depart: 6:02
    every: 1 h
    until: 21:02
    return: 6:00 # the first departure from Dale
