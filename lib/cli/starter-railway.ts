/** What `signalbox init` writes. */
export const STARTER_RAILWAY = `# A railway for Signalbox. Replace its stations, links and services with your own.
# Text after a # is a comment. Times are 6:05, or 25:10 for the next day. Durations need a unit.
railway: My line

# Each of these can also be set for one station, link, category or service.
defaults:
  headway: 2 min # between trains that follow each other on a link
  clearance: 30 s # before the next train takes a station track or a single line
  dwell: 1 min # the least stop
  turnaround: 5 min # the least time before a train sets out again

stations:
  - { name: Ashby, tracks: 3 } # called 1, 2 and 3
  - { name: Bexley, tracks: [1, 2a] } # with two tracks, trains can cross here
  - { name: Carr } # one track
  - { name: Dale, tracks: 2 }

# A link works both ways. Its time is the least from departure to arrival.
links:
  - { from: Ashby, to: Bexley, time: 6 min, tracks: 2 }
  - { from: Bexley, to: Carr, time: 4 min } # single track
  - { from: Carr, to: Dale, time: 5 min 30 s }

services:
  - name: S1
    calls: [Ashby, Bexley, Carr, Dale] # where it stops
    depart: 6:00
    every: 1 h # at the same minutes and tracks each time
    until: 10:00
    return: 6:30 # the first departure the other way
    turn: yes # the train that arrives is the one that goes back

  # One train, which passes Bexley and Carr. A minute of its delay counts a fifth.
  - { name: Freight, calls: [Dale, Ashby], depart: 7:45, slower: 50 %, weight: 0.2 }

# To try these, remove the # and the space at the start of their lines.
# connections:
#   - { at: Ashby, from: Freight, to: S1, time: 3 min }
# closures:
#   - { link: [Bexley, Carr], from: 9:00, to: 9:10 }
`;
