// In re-planning, a train that must give way leaves its clock-face, and its siblings stay.
import { groupBy } from '../../model/group-by.js';
import { latest } from '../../check/rules/latest.js';
import { buildTimetable, wholeJourneys, type Journey } from '../../check/timetable.js';
import type { NodeTiming, Scenario, SectionTiming, Train } from '../../model/scenario.js';
import { isSameRun, nearestSecond, type Run, type Schedule } from '../../model/schedule.js';

/** While some clock-face is new or moved, the timetable itself is being planned, and all of them hold. */
export function releasesClockFaces({ trains }: Scenario, baseline: Schedule): boolean {
  const planned = new Set(baseline.runs.map((run) => run.train));
  const clockFaces = [...byClockFace(trains).values()];
  return (
    clockFaces.length > 0 &&
    clockFaces.every(
      (repeats) => repeats.some(({ id }) => planned.has(id)) && !repeats.some(({ repeat }) => repeat?.moved),
    )
  );
}

/**
 * The scenario without its clock-faces. No train may be earlier than in the baseline, so that none gains from another
 * leaving its pattern. That is not asked of one that was moved, or that a hard limit forces to be earlier.
 */
export function withClockFacesReleased(scenario: Scenario, baseline: Schedule): Scenario {
  const timetable = buildTimetable(scenario, baseline);
  const tooLate = new Set([...latest(timetable)].flatMap((violation) => violation.trains));
  const journeys = new Map(wholeJourneys(timetable).map((journey) => [journey.train, journey]));
  const trains = scenario.trains.map((train): Train => {
    const journey = train.moved || tooLate.has(train.id) ? undefined : journeys.get(train);
    return { ...(journey ? noEarlierThan(journey) : train), repeat: undefined };
  });
  return { ...scenario, trains };
}

/** When a train takes its first platform or gives up its last is no time of the timetable, unless it is due. */
function noEarlierThan({ train, visits }: Journey): Train {
  const nodeTimings: NodeTiming[] = [...train.nodeTimings];
  const sectionTimings: SectionTiming[] = [...train.sectionTimings];
  for (const visit of visits) {
    const { stop, section } = visit;
    for (const event of ['entry', 'exit'] as const) {
      const isEnd = visit === visits.at(event === 'entry' ? 0 : -1);
      if (isEnd && stop && stop[event]?.due === undefined) continue;
      const earliest = nearestSecond(visit[event]);
      if (isEnd || event === 'exit')
        nodeTimings.push({ node: event === 'entry' ? section.from : section.to, earliest });
      for (const platform of stop?.sections ?? [])
        sectionTimings.push({ section: platform, dwell: 0, [event]: { earliest } });
    }
  }
  return { ...train, nodeTimings, sectionTimings };
}

/** Marks the runs that differ from their clock-face, which is that of the unchanged runs where there are any. */
export function markLeavers({ trains }: Scenario, { runs }: Schedule, baseline: Schedule): Schedule {
  const [runOf, before] = [runs, baseline.runs].map((all) => new Map(all.map((run) => [run.train, run])));
  const unchanged = ({ id }: Train): Run | undefined => {
    const planned = before.get(id);
    return planned && isSameRun(runOf.get(id) as Run, planned) ? planned : undefined;
  };
  const patternOf = ({ id, repeat }: Train): string => {
    const offset = repeat?.offset ?? 0;
    return JSON.stringify(
      runOf.get(id)?.passages.map(({ section, entry, exit }) => [section, entry - offset, exit - offset]),
    );
  };
  const leavers = new Set<string>();
  for (const repeats of byClockFace(trains).values()) {
    const open = repeats.filter((train) => !unchanged(train)?.leavesClockFace);
    const standing = (alike: readonly Train[]): number =>
      alike.filter(unchanged).length * repeats.length + alike.length;
    const [usual = []] = [...groupBy(open, patternOf).values()].sort(
      (one, other) => standing(other) - standing(one),
    );
    for (const { id } of repeats) leavers.add(id);
    for (const { id } of usual) leavers.delete(id);
  }
  return { runs: runs.map((run) => (leavers.has(run.train) ? { ...run, leavesClockFace: true } : run)) };
}

function byClockFace(trains: readonly Train[]): Map<string | undefined, Train[]> {
  return groupBy(
    trains.filter(({ repeat }) => repeat),
    ({ repeat }) => repeat?.clockFace,
  );
}
