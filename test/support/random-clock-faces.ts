import type { Connection, PassageTiming, Scenario, Timing, Train } from '../../lib/model/scenario.js';
import { Dice } from './dice.js';
import { randomScenario } from './random-scenario.js';

const MOST_TRAINS = 6;

/**
 * A random scenario in which some trains repeat, at uneven offsets, and with limits that stray from those. A
 * connection repeats with its trains, to the same repeat or the next, but now and then a pair is left out.
 */
export function randomClockFaces(seed: number): Scenario {
  const base = randomScenario(seed);
  const dice = new Dice(~seed);
  const period = dice.pick([6, 10, 15, 25, 40]);
  const trains = [...base.trains];
  const repeats = base.trains.map((train, index) => {
    const wanted = index === 0 || dice.chance(0.6) ? dice.pick([[1], [1], [2], [1, 2], [1, 3]]) : [];
    const steps = wanted.slice(0, MOST_TRAINS - trains.length);
    if (steps.length > 0) trains[index] = { ...train, repeat: { clockFace: train.id, offset: 100 } };
    const later = steps.map(
      (step) => trains.push(repeatOf(dice, train, step * period + dice.pick([0, 0, 0, 1]))) - 1,
    );
    return [index, ...later];
  });
  const connections = base.connections.flatMap((connection) => {
    const { from, to, id } = connection;
    const step = dice.chance(0.25) ? 1 : 0;
    return repeats[from.train].flatMap((train, at): Connection[] => {
      const other = repeats[to.train].at(at + step);
      if (other === undefined || dice.chance(0.1)) return [];
      return [{ ...connection, id: `${id}.${at}`, from: { ...from, train }, to: { ...to, train: other } }];
    });
  });
  const closures = base.closures.map((closure) => {
    const shift = dice.pick([0, period]);
    return { ...closure, from: closure.from + shift, to: closure.to + shift };
  });
  return { ...base, name: `clock-faces ${seed}`, trains, connections, closures };
}

function repeatOf(dice: Dice, train: Train, offset: number): Train {
  const later = (time?: number) =>
    time === undefined ? undefined : time + offset + dice.pick([0, 0, 0, 0, -2, 3]);
  const timing = ({ earliest, latest, due, weight, oneOffCost }: Timing): Timing => ({
    earliest: later(earliest),
    latest: later(latest),
    due: later(due),
    weight,
    oneOffCost: oneOffCost && { ...oneOffCost, from: oneOffCost.from + offset },
  });
  const passage = <Passage extends PassageTiming>(own: Passage): Passage => ({
    ...own,
    entry: own.entry && timing(own.entry),
    exit: own.exit && timing(own.exit),
  });
  const id = `${train.id}+${offset}`;
  return {
    ...train,
    id,
    name: id,
    stops: train.stops.map(passage),
    sectionTimings: train.sectionTimings.map(passage),
    nodeTimings: train.nodeTimings.map((own) => ({ node: own.node, ...timing(own) })),
    repeat: { clockFace: train.id, offset: 100 + offset },
  };
}
