import { sectionsOfEnd } from '../../model/connection-end.js';
import type { Scenario, Seconds, SectionEvent, SectionTiming } from '../../model/scenario.js';
import { fastestRun } from '../fastest-run.js';
import { firstSections } from '../first-sections.js';
import { departureOf } from './departure.js';
import { onTheClock, trainPosition, wholeSeconds } from './fields.js';
import { releaseKnockOn } from './knock-on.js';
import type { DelayTrain } from './types.js';
import { unhindered } from './unhindered.js';

export function delayTrain(scenario: Scenario, change: DelayTrain): Scenario {
  const { trains } = scenario;
  const position = trainPosition(scenario, change.train);
  const delay = wholeSeconds(change.delay, 'delay', 1);
  const whatIf = { delay, ...(change.stop !== undefined && { heldAt: change.stop }) };
  const putOff = (times: Iterable<[number, Seconds]>, event: SectionEvent, lead = 0): SectionTiming[] =>
    [...times].map(([section, time]) => ({
      section,
      dwell: 0,
      [event]: { earliest: onTheClock(time + lead + delay, 'delay') },
      whatIf,
    }));

  const departure = departureOf(scenario, unhindered(scenario, position), change.stop);
  const appearsLate = change.stop === undefined && !departure.isEntry;
  const limits = [
    ...(appearsLate ? putOff(timedEntries(scenario, position), 'entry') : []),
    // A train with no time of its own so far would have left just when it needed to.
    ...putOff(departure.times, departure.event, departure.isOpen ? departure.untilNeeded : 0),
  ];
  const train = trains[position];
  const late = { ...train, sectionTimings: [...train.sectionTimings, ...limits] };
  return releaseKnockOn(scenario, { ...scenario, trains: trains.with(position, late) }, position);
}

/**
 * The earliest entries that the timetable gives the train. A late train also appears late, so that it blocks nothing
 * meanwhile. But one that takes over from another is there already, and must not make that one late.
 */
function timedEntries(scenario: Scenario, position: number): [number, Seconds][] {
  const train = scenario.trains[position];
  const tied = new Set(
    scenario.connections
      .flatMap(({ from, to, maxGap }) => (maxGap === undefined || from.train === to.train ? [] : [from, to]))
      .filter((end) => end.train === position && end.event === 'entry')
      .flatMap((end) => sectionsOfEnd(scenario, end)),
  );
  const { passages } = fastestRun(scenario.network, train);
  return firstSections(scenario.network, train).flatMap((section): [number, Seconds][] => {
    const entry = passages.get(section)?.entry ?? 0;
    return entry > 0 && !tied.has(section) ? [[section, entry]] : [];
  });
}
