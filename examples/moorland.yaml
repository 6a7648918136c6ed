railway: Moorland line
defaults: { headway: 2 min, clearance: 30 s, dwell: 1 min, turnaround: 5 min, supplement: 10 % }
stations:
  - { name: Ashby, tracks: 3 }
  - { name: Bexley Jn, tracks: 3 }
  - { name: Carr }
  - { name: Dale, tracks: 2 }
  - { name: Eskby }
  - { name: Fell, tracks: 2 }
  - { name: Gorton, tracks: 2 }
  - { name: Holm }
links:
  - { from: Ashby, to: Bexley Jn, time: 5 min, tracks: 2 }
  - { from: Bexley Jn, to: Carr, time: 4 min }
  - { from: Carr, to: Dale, time: 5 min }
  - { from: Dale, to: Eskby, time: 4 min }
  - { from: Eskby, to: Fell, time: 5 min }
  - { from: Fell, to: Gorton, time: 6 min }
  - { from: Bexley Jn, to: Holm, time: 10 min }
services:
  - { name: S, calls: [Ashby, Bexley Jn, Carr, Dale, Eskby, Fell, Gorton], stopLoss: 1 min,
      depart: 6:00, every: 1 h, until: 22:00, return: 6:24, turn: yes }
  - { name: X, calls: [Ashby, Bexley Jn, Dale, Gorton], weight: 3,
      depart: 6:30, every: 2 h, until: 22:30, return: 7:15, turn: yes }
  - { name: B, calls: [Bexley Jn, Holm],
      depart: 6:12, every: 1 h, until: 22:12, return: 6:42, turn: yes }
  - { name: Freight, calls: [Ashby, Gorton], depart: 10:40, weight: 0.2, slower: 60 % }
connections:
  - { at: Bexley Jn, from: S, comingFrom: Ashby, to: B, time: 3 min }
