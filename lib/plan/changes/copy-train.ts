import { refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Connection, PassageTiming, Scenario, Seconds, Timing, Train } from '../../model/scenario.js';
import { findTrain, oneOff } from '../../railway/edit-services.js';
import { offClockFace, withoutWhatIfDelays } from '../what-ifs.js';
import { addService } from './add-service.js';
import { newIdentity, onTheClock, trainPosition, wholeSeconds } from './fields.js';
import { plannedDeparture } from './planned-departure.js';
import type { CopyTrain, Retiming } from './types.js';

export function copyTrain(scenario: Scenario, change: CopyTrain): Scenario {
  const original = trainPosition(scenario, change.train);
  const identity = newIdentity(scenario, change);
  const planned = scenario.traffic && findTrain(scenario.traffic, scenario.trains[original].id);
  if (planned) {
    const { direction, offset } = planned;
    const { shift, field } = shiftOf(change, direction.depart + offset);
    onTheClock(direction.depart + offset + shift, field);
    return addService(scenario, identity, oneOff(direction, offset + shift), field);
  }
  const copy = { ...offClockFace(atAnotherTime(scenario, original, change)), ...identity, whatIf: true };
  return {
    ...scenario,
    trains: [...scenario.trains, copy],
    connections: [...scenario.connections, ...ownConnections(scenario, original, copy.id)],
  };
}

export function atAnotherTime(scenario: Scenario, original: number, change: Retiming): Train {
  const trains = scenario.trains.map(withoutWhatIfDelays);
  const planned = plannedDeparture({ ...scenario, trains }, original);
  const { shift, field } = shiftOf(change, planned.time);
  return shifted(planned.isOpen && field === 'shift' ? trains[original] : planned.train, shift, field);
}

/** From the original's departure, with the field that says so. */
function shiftOf({ shift, departure }: Retiming, original: Seconds): { shift: Seconds; field: string } {
  if (shift !== undefined && departure === undefined)
    return { shift: wholeSeconds(shift, 'shift', -MAX_SECONDS), field: 'shift' };
  if (departure === undefined || shift !== undefined) refuse('', 'give either a shift or a departure time');
  return { shift: wholeSeconds(departure, 'departure') - original, field: 'departure' };
}

/** `field` is blamed for a time that leaves the clock. */
export function shifted(train: Train, shift: Seconds, field: string): Train {
  const time = (at: Seconds | undefined): Seconds | undefined =>
    at === undefined ? undefined : onTheClock(at + shift, field);
  const event = <Event extends Timing>(timing: Event): Event => ({
    ...timing,
    earliest: time(timing.earliest),
    // A train that is there from the start of the clock still is when it runs earlier.
    latest: timing.latest === 0 && shift < 0 ? 0 : time(timing.latest),
    due: time(timing.due),
    oneOffCost: timing.oneOffCost && { ...timing.oneOffCost, from: time(timing.oneOffCost.from) },
  });
  const passage = <Passage extends PassageTiming>(timing: Passage): Passage => ({
    ...timing,
    entry: timing.entry && event(timing.entry),
    exit: timing.exit && event(timing.exit),
  });
  return {
    ...train,
    stops: train.stops.map(passage),
    nodeTimings: train.nodeTimings.map(event),
    sectionTimings: train.sectionTimings.map(passage),
  };
}

/** A connection within one train, such as a limit on its journey time, is part of that train. */
function ownConnections({ connections, trains }: Scenario, original: number, copyId: string): Connection[] {
  const taken = new Set(connections.map(({ id }) => id));
  return connections
    .filter(({ from, to }) => from.train === original && to.train === original)
    .map((connection) => {
      let id = connection.id;
      while (taken.has(id)) id += ` (${copyId})`;
      taken.add(id);
      const train = trains.length;
      return { ...connection, id, from: { ...connection.from, train }, to: { ...connection.to, train } };
    });
}
