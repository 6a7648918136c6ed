import { readScenario } from '../../lib/index.js';

/** A line from A to C, of which A to B is double track, with a branch from B to D. */
export const forkedRailway = (traffic: string) =>
  readScenario(`
railway: Fork
stations:
  - { name: Ashby, tracks: 2, km: 0 }
  - { name: Bexley, tracks: [1, 2, 3a], km: 9 }
  - { name: Carr, tracks: 2, km: 10 }
  - { name: Dale }
links:
  - { from: Ashby, to: Bexley, time: 5 min, tracks: 2 }
  - { from: Bexley, to: Carr, time: 5 min }
  - { from: Bexley, to: Dale, time: 4 min }
categories:
  - { name: Goods, slower: 100 %, weight: 0.5, colour: "#8b5a2b" }
${traffic}`).scenario;

export const at = (time: string) => {
  const [hours, minutes] = time.split(':').map(Number);
  return 3600 * hours + 60 * minutes;
};
