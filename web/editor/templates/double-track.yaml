railway: Main line
defaults: { headway: 3 min, dwell: 1 min, supplement: 7 % }

# A train can be overtaken where a station has a track to spare.
stations:
  - { name: Central, tracks: 4, km: 0 }
  - { name: Parkway, tracks: 2, km: 7 }
  - { name: Midfield, tracks: 4, km: 18 }
  - { name: Oakley, tracks: 2, km: 27 }
  - { name: Seaton, tracks: 4, km: 40 }

# With two tracks, each direction has its own.
links:
  - { from: Central, to: Parkway, time: 5 min, tracks: 2 }
  - { from: Parkway, to: Midfield, time: 6 min, tracks: 2 }
  - { from: Midfield, to: Oakley, time: 5 min, tracks: 2 }
  - { from: Oakley, to: Seaton, time: 7 min, tracks: 2 }

# A minute's delay counts as much as the service's weight.
services:
  - name: Express
    calls: [Central, Seaton]
    weight: 3
    depart: 6:00
    every: 1 h
    until: 21:00
    return: 6:30
  - name: Local
    calls: [Central, Parkway, Midfield, Oakley, Seaton]
    stopLoss: 1 min
    depart: 6:05
    every: 30 min
    until: 21:35
    return: 6:05
  - name: Freight
    calls: [Central, Seaton]
    slower: 60 %
    weight: 0.2
    depart: 10:45
