import { groupBy } from '../../model/group-by.js';
import { capitalised, connectionLabel, stationEvent, trainLabel } from '../../check/wording.js';
import { formatTime } from '../../model/clock.js';
import type { ConflictMember } from '../../model/conflict.js';
import { sectionsOfEnd } from '../../model/connection-end.js';
import { formatDuration } from '../../model/durations.js';
import { meetingNoun } from '../../model/meeting-ids.js';
import { withPins } from '../../model/pins.js';
import type { Connection, ConnectionEnd, Scenario } from '../../model/scenario.js';
import type { SolveOptions } from '../../solve/types.js';
import { describeWhatIfDelay, withoutWhatIfDelays } from '../what-ifs.js';
import { startOf, timingsOf } from './timings.js';
import type { Demand, PlacedTiming } from './types.js';

/** Everything that could be given up. Where there is a choice, a conflict names those that come first. */
export function demandsOf(scenario: Scenario, options: SolveOptions): Demand[] {
  return [
    ...whatIfDelays(scenario),
    ...delayLimits(scenario, options.maxDelay),
    ...closures(scenario),
    ...connections(scenario),
    ...latestTimes(scenario),
    ...pins(scenario, options),
    ...clockFaces(scenario),
  ];
}

export function trainMember({ trains, clock }: Scenario, position: number): ConflictMember {
  const train = trains[position];
  const start = startOf(withoutWhatIfDelays(train));
  const when = start === undefined ? '' : `, at ${formatTime(start, clock)} at the earliest`;
  const who = `Train ${trainLabel(train)}${train.whatIf ? ', added by a what-if,' : ''}`;
  return { kind: 'train', trains: [train.id], message: `${who} must run${when}.` };
}

function whatIfDelays({ trains }: Scenario): Demand[] {
  return trains.flatMap((train, position) => {
    const name = `train ${trainLabel(train)}`;
    const changes = groupBy(
      train.sectionTimings,
      ({ whatIf }) => whatIf && describeWhatIfDelay(whatIf, name),
    );
    return [...changes].flatMap(([words, timings]): Demand[] => {
      const { whatIf } = timings[0];
      if (!words || !whatIf) return [];
      const member: ConflictMember = {
        kind: 'late',
        trains: [train.id],
        ...(whatIf.heldAt !== undefined && { stop: whatIf.heldAt }),
        seconds: whatIf.delay,
        message: `${capitalised(words)}.`,
      };
      return [{ kind: 'late', trains: [position], timings, member }];
    });
  });
}

function delayLimits(scenario: Scenario, forAll: number | undefined): Demand[] {
  const limit = (trains: number[], seconds: number, who: string): Demand => ({
    kind: 'delayLimit',
    trains,
    seconds,
    member: {
      kind: 'delayLimit',
      trains: trains.map((train) => scenario.trains[train].id),
      seconds,
      message: `${who} may be at most ${formatDuration(seconds)} late.`,
    },
  });
  return [
    ...(forAll === undefined ? [] : [limit([], forAll, 'Each train')]),
    ...scenario.trains.flatMap((train, position) =>
      train.maxDelay === undefined ? [] : [limit([position], train.maxDelay, `Train ${trainLabel(train)}`)],
    ),
  ];
}

function closures({ closures: all, network, clock }: Scenario): Demand[] {
  return all.map(({ resource: index, from, to, whatIf }, position) => {
    const resource = network.resources[index].id;
    const message = `${network.infrastructure ? '' : 'Resource '}${resource} is closed${whatIf ? ' by a what-if' : ''} from ${formatTime(from, clock)} until ${formatTime(to, clock)}.`;
    const member: ConflictMember = { kind: 'closure', trains: [], resource, seconds: from, message };
    return { kind: 'closure', trains: [], position, member };
  });
}

function connections(scenario: Scenario): Demand[] {
  return scenario.connections.map((connection, position) => {
    const trains = [...new Set([connection.from.train, connection.to.train])];
    const member: ConflictMember = {
      kind: 'connection',
      trains: trains.map((train) => scenario.trains[train].id),
      connection: connection.id,
      message: describeConnection(scenario, connection),
    };
    return { kind: 'connection', trains, position, member };
  });
}

function describeConnection(scenario: Scenario, connection: Connection): string {
  const { trains, network } = scenario;
  const label = capitalised(connectionLabel(scenario, connection));
  const { from, to, minGap, maxGap, sharesTrack } = connection;
  if (sharesTrack && meetingNoun(scenario, connection))
    return `${label} keeps trains ${trainLabel(trains[from.train])} and ${trainLabel(trains[to.train])} on one track.`;
  const describe = (end: ConnectionEnd): string => {
    const train = trains[end.train];
    const at = stationEvent(network, network.sections[sectionsOfEnd(scenario, end)[0]], end.event);
    if (at) return `train ${trainLabel(train)} ${at.arrives ? 'reaching' : 'leaving'} ${at.station}`;
    const where =
      end.stop === undefined ? `section ${network.sections[end.section].id}` : train.stops[end.stop].id;
    return `train ${trainLabel(train)} ${end.event === 'entry' ? 'reaching' : 'leaving'} ${where}`;
  };
  const needs = [
    minGap !== undefined && `${minGap === maxGap ? 'exactly' : 'at least'} ${formatDuration(minGap)}`,
    maxGap !== undefined && maxGap !== minGap && `at most ${formatDuration(maxGap)}`,
    sharesTrack && 'a shared track',
  ].filter(Boolean);
  return `${label} needs ${needs.join(' and ')} between ${describe(from)} and ${describe(to)}.`;
}

function clockFaces({ trains }: Scenario): Demand[] {
  return [...groupBy(trains, ({ repeat }) => repeat?.clockFace)].flatMap(([clockFace, repeats]): Demand[] => {
    if (clockFace === undefined || repeats.length < 2) return [];
    const message = `The trains of ${clockFace} keep a clock-face: the same minutes and tracks at every station.`;
    return [{ kind: 'clockFace', trains: [], clockFace, member: { kind: 'clockFace', trains: [], message } }];
  });
}

function latestTimes(scenario: Scenario): Demand[] {
  return scenario.trains.flatMap((train, position) =>
    timingsOf(train).flatMap((placed): Demand[] => {
      const seconds = placed.timing.latest;
      if (seconds === undefined) return [];
      const { action, ...where } = locate(scenario, placed);
      const message = `Train ${trainLabel(train)} must ${action} by ${formatTime(seconds, scenario.clock)}.`;
      const member: ConflictMember = { kind: 'latest', trains: [train.id], ...where, seconds, message };
      return [{ kind: 'latest', trains: [position], slot: placed.slot, member }];
    }),
  );
}

function locate(
  { network }: Scenario,
  { node, section, stop, event }: PlacedTiming,
): { action: string } & Pick<ConflictMember, 'node' | 'section' | 'stop' | 'event'> {
  if (node !== undefined) {
    const { id, place } = network.nodes[node];
    return { node: id, action: `pass node ${id}${place ? ` (${place})` : ''}` };
  }
  const verb = event === 'entry' ? 'reach' : 'leave';
  if (section === undefined) return { stop, event, action: `${verb} ${stop}` };
  const { id } = network.sections[section];
  return { section: id, event, action: `${verb} section ${id}` };
}

function pins(scenario: Scenario, { baseline, pins: asked }: SolveOptions): Demand[] {
  if (!baseline || !asked) return [];
  const whole = new Set(asked.trains);
  return withPins(scenario, baseline, asked).trains.flatMap((train, position): Demand[] => {
    const timings = train.sectionTimings.slice(scenario.trains[position].sectionTimings.length);
    if (timings.length === 0) return [];
    const seconds = whole.has(train.id) ? undefined : asked.before;
    const span = seconds === undefined ? '' : ` before ${formatTime(seconds, scenario.clock)}`;
    const message = `Train ${trainLabel(train)} is pinned to the baseline${span}.`;
    const member: ConflictMember = { kind: 'pin', trains: [train.id], seconds, message };
    return [{ kind: 'pin', trains: [position], timings, member }];
  });
}
