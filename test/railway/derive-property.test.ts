import { expect, it } from 'vitest';
import type { Link, Meeting, Railway, Service, ServiceCall, Station } from '../../lib/model/railway.js';
import { isSameRun } from '../../lib/model/schedule.js';
import { solve } from '../../lib/plan/solve.js';
import { compileRailway } from '../../lib/railway/compile.js';
import { publishedSchedule } from '../../lib/railway/published/schedule.js';
import { Dice } from '../support/dice.js';
import { runsOr, seeds } from '../support/seeds.js';
import { checkPublished, derive, FITS } from './derive-support.js';

/** Trains that wander along a line, skip stations, reverse, take no time, repeat, turn, join and split. */
function randomRailway(seed: number): Railway {
  const dice = new Dice(seed);
  const [count, step] = [dice.between(2, 6), dice.pick([60, 60, 15, 1])];
  const span = (least: number, greatest: number) =>
    step * dice.between((least * 60) / step, (greatest * 60) / step);
  const services: Service[] = [];
  const meetings: Record<'turnarounds' | 'splits', Meeting[]> = { turnarounds: [], splits: [] };
  for (let i = dice.between(2, 9); i > 0; i--) {
    const before = services.at(-1);
    const end = before && !before.every && dice.chance(0.3) ? before.calls.at(-1) : undefined;
    let at = end ? Number(end.at) : dice.between(0, count - 1);
    let time = end ? end.arrive! + span(0, 10) : 21_600 + span(0, 40);
    let direction = dice.pick([-1, 1]);
    const calls: ServiceCall[] = [{ at: `${at}`, depart: time }];
    for (let hops = dice.between(1, 4); hops > 0; hops--) {
      if (at + direction < 0 || at + direction >= count || dice.chance(0.05)) direction = at === 0 ? 1 : -1;
      const length = Math.min(dice.pick([1, 1, 2, 3]), direction > 0 ? count - 1 - at : at);
      at += direction * length;
      const arrive = (time += length * span(dice.chance(0.1) ? 0 : 2, 5));
      const prefer = dice.chance(0.1) ? `t${i}` : undefined;
      if (hops > 1 && dice.chance(0.15))
        calls.push({ at: `${at}`, pass: true, depart: dice.pick([time, undefined]) });
      else calls.push({ at: `${at}`, arrive, depart: hops > 1 ? (time += span(0, 3)) : undefined, prefer });
    }
    const repeats = !end && dice.chance(0.2) && { every: 1200, until: calls[0].depart! + 2400 };
    services.push({ name: `T${i}`, calls, published: true, ...repeats });
    if (end)
      meetings[dice.pick(['turnarounds', 'splits'] as const)].push({
        at: end.at,
        from: before!.name,
        to: `T${i}`,
      });
  }
  return derive(services, meetings);
}

/** The railway with one figure of one station or link a step tighter, for each that has room. */
function tighter(railway: Railway): Railway[] {
  const steps = <Site extends Station | Link>(site: Site): Site[] => [
    ...// Trains that meet on a link that takes no time get two tracks, though the checker could order them.
    (typeof site.tracks === 'number' && site.tracks > 1 && !('time' in site && site.time === 0)
      ? [{ ...site, tracks: site.tracks - 1, clearance: 'name' in site ? 1 : 0, headway: 1 }]
      : []),
    ...('headway' in site ? [{ ...site, headway: site.headway! + 1, clearance: 0 }] : []),
    ...(site.clearance !== undefined ? [{ ...site, clearance: site.clearance + 1 }] : []),
  ];
  return [
    ...railway.stations.flatMap((old, i) =>
      steps(old).map((site) => ({ ...railway, stations: railway.stations.with(i, site) })),
    ),
    ...railway.links.flatMap((old, i) =>
      steps(old).map((site) => ({ ...railway, links: railway.links.with(i, site) })),
    ),
  ];
}

it('runs any timetable as published, and not with a track less or a second more', () => {
  for (const seed of seeds(runsOr(80))) {
    const railway = randomRailway(seed);
    expect(checkPublished(railway), `seed ${seed}`).toEqual(FITS);
    for (const other of tighter(railway)) expect(checkPublished(other), `seed ${seed}`).not.toEqual(FITS);
  }
}, 600_000);

it('leaves the solver nothing to change', async () => {
  for (const seed of seeds(runsOr(80) / 3)) {
    const scenario = compileRailway(randomRailway(seed));
    const { status, score, schedule } = await solve(scenario, { threads: 1 });
    const { runs } = publishedSchedule(scenario)!;
    expect([status, score?.delayMinutes], `seed ${seed}`).toEqual(['OPTIMAL', 0]);
    expect(
      schedule!.runs.filter((run, i) => !isSameRun(run, runs[i])),
      `seed ${seed}`,
    ).toEqual([]);
  }
}, 600_000);
