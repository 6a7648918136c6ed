import { formatTime } from '../../model/clock.js';
import { groupBy } from '../../model/group-by.js';
import { isSameTime } from '../time-order.js';
import { wholeJourneys, type Journey, type Timetable, type Visit } from '../timetable.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** The trains of a clock-face take the same sections at the same times, less their offsets. The majority is right. */
export function* clockFace(timetable: Timetable): Generator<Violation> {
  const held = wholeJourneys(timetable).filter(
    ({ train, leavesClockFace }) => train.repeat && !leavesClockFace,
  );
  for (const journeys of groupBy(held, ({ train }) => train.repeat?.clockFace).values()) {
    const [model] = [...groupBy(journeys, patternOf).values()].reduce((most, alike) =>
      alike.length > most.length ? alike : most,
    );
    for (const journey of journeys) {
      const violation = otherRoute(timetable, journey, model) ?? otherTime(timetable, journey, model);
      if (violation) yield violation;
    }
  }
}

function offsetOf({ train }: Journey): number {
  return train.repeat?.offset ?? 0;
}

function patternOf(journey: Journey): string {
  const within = (time: number): number => Math.round(1000 * (time - offsetOf(journey)));
  return journey.visits
    .map(({ sectionIndex, entry, exit }) => [sectionIndex, within(entry), within(exit)])
    .join();
}

function otherRoute(timetable: Timetable, journey: Journey, model: Journey): Violation | undefined {
  const [own, usual] = [journey.visits, model.visits];
  const at = (own.length < usual.length ? usual : own).findIndex(
    (_, i) => own[i]?.section !== usual[i]?.section,
  );
  if (at < 0) return undefined;
  const takes = (visit: Visit | undefined): string => {
    if (!visit) return 'goes no further';
    const [{ track, id }, station] = [visit.section, stationOf(timetable, visit)];
    return `takes ${track !== undefined && station ? `track ${track}` : `section ${id}`}${station ? ` at ${station}` : ''}`;
  };
  const how = `it ${takes(own[at])}, but train ${trainLabel(model.train)} ${takes(usual[at])}`;
  return violationOf(journey, own[at], how, []);
}

/** Names a departure if one differs, as that is what a planner looks at. */
function otherTime(timetable: Timetable, journey: Journey, model: Journey): Violation | undefined {
  const shift = offsetOf(journey) - offsetOf(model);
  const expected = ({ position }: Visit, event: 'entry' | 'exit'): number =>
    model.visits[position][event] + shift;
  const differing = journey.visits.flatMap((visit) =>
    (['entry', 'exit'] as const).flatMap((event) =>
      isSameTime(visit[event], expected(visit, event))
        ? []
        : { visit, event, station: stationOf(timetable, visit) },
    ),
  );
  if (differing.length === 0) return undefined;
  const { visit, event, station } =
    differing.find((at) => at.station && at.event === 'exit' && at.visit !== journey.visits.at(-1)) ??
    differing.find((at) => at.station) ??
    differing[0];
  const times = [visit[event], expected(visit, event)];
  const [time, usual] = times.map((at) => formatTime(at, timetable.scenario.clock));
  const how =
    `it ${event === 'exit' ? 'leaves' : 'reaches'} ${station ?? `section ${visit.section.id}`} at ${time}, ` +
    `but to match train ${trainLabel(model.train)} it would at ${usual}`;
  return violationOf(journey, visit, how, times);
}

function stationOf({ scenario }: Timetable, { section, stop }: Visit): string | undefined {
  const [from, to] = [section.from, section.to].map((node) => scenario.network.nodes[node].place);
  return (from === to ? from : undefined) ?? stop?.id;
}

function violationOf({ train }: Journey, visit: Visit | undefined, how: string, times: number[]): Violation {
  return {
    rule: 'clock-face',
    message: `Train ${trainLabel(train)} does not keep the clock-face of ${train.repeat?.clockFace}: ${how}.`,
    trains: [train.id],
    ...(visit && { section: visit.section.id }),
    times,
  };
}
