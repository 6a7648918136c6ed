// Changes to a scenario that must leave its optimum alone.
import type { ConnectionEnd, PassageTiming, Scenario, Timing } from '../../lib/model/scenario.js';
import type { Dice } from '../support/dice.js';

function shuffled<Item>(dice: Dice, items: readonly Item[]): Item[] {
  const left = [...items];
  return items.map(() => left.splice(dice.between(0, left.length - 1), 1)[0]);
}

/** The items in a new order, and the new position of each. */
function permuted<Item>(dice: Dice, items: readonly Item[]): [Item[], (position: number) => number] {
  const order = shuffled(dice, [...items.keys()]);
  return [order.map((position) => items[position]), (position) => order.indexOf(position)];
}

/** The new names sort differently, recur between kinds, and would break a program that held them as text. */
export function renamed(dice: Dice, scenario: Scenario): Scenario {
  const rename = <Item extends { id: string }>(items: readonly Item[]): Item[] => {
    const numbers = shuffled(dice, [...items.keys()]);
    return items.map((item, at) => ({ ...item, id: `${numbers[at]}"). :- ü` }));
  };
  const { nodes, sections, resources } = scenario.network;
  return {
    ...scenario,
    network: { nodes: rename(nodes), sections: rename(sections), resources: rename(resources) },
    trains: rename(scenario.trains).map((train) => ({
      ...train,
      name: train.id,
      stops: rename(train.stops),
    })),
    connections: rename(scenario.connections),
  };
}

/** Shuffles every list but the stops, whose order has a meaning. */
export function reordered(dice: Dice, scenario: Scenario): Scenario {
  const [nodes, node] = permuted(dice, scenario.network.nodes);
  const [sections, section] = permuted(dice, scenario.network.sections);
  const [resources, resource] = permuted(dice, scenario.network.resources);
  const [trains, train] = permuted(dice, scenario.trains);
  const movedEnd = (end: ConnectionEnd): ConnectionEnd =>
    end.section === undefined
      ? { ...end, train: train(end.train) }
      : { ...end, train: train(end.train), section: section(end.section) };
  return {
    ...scenario,
    network: {
      nodes,
      resources,
      sections: sections.map((own) => ({
        ...own,
        from: node(own.from),
        to: node(own.to),
        uses: shuffled(dice, own.uses).map((use) => ({ ...use, resource: resource(use.resource) })),
      })),
    },
    trains: trains.map((own) => ({
      ...own,
      sections: shuffled(dice, own.sections).map(section),
      stops: own.stops.map((stop) => ({ ...stop, sections: shuffled(dice, stop.sections).map(section) })),
      nodeTimings: shuffled(dice, own.nodeTimings).map((timing) => ({ ...timing, node: node(timing.node) })),
      sectionTimings: shuffled(dice, own.sectionTimings).map((timing) => ({
        ...timing,
        section: section(timing.section),
      })),
    })),
    connections: shuffled(dice, scenario.connections).map((connection) => ({
      ...connection,
      from: movedEnd(connection.from),
      to: movedEnd(connection.to),
      tracks: connection.tracks?.map(resource),
      collisionFree: shuffled(dice, connection.collisionFree).map((point) => ({
        resource: resource(point.resource),
        fromSection: section(point.fromSection),
        toSection: section(point.toSection),
      })),
    })),
    closures: shuffled(dice, scenario.closures).map((closure) => ({
      ...closure,
      resource: resource(closure.resource),
    })),
  };
}

/** Moves everything later, by up to two days. */
export function shifted(dice: Dice, scenario: Scenario): Scenario {
  const shift = dice.pick([1, 179, 86_390, dice.between(2, 172_800)]);
  const later = (time?: number) => (time === undefined ? undefined : time + shift);
  const movedTiming = <Own extends Timing>(timing: Own): Own => ({
    ...timing,
    earliest: later(timing.earliest),
    due: later(timing.due),
    latest: later(timing.latest),
    oneOffCost: timing.oneOffCost && { ...timing.oneOffCost, from: timing.oneOffCost.from + shift },
  });
  const movedPassage = <Own extends PassageTiming>(passage: Own): Own => ({
    ...passage,
    entry: passage.entry && movedTiming(passage.entry),
    exit: passage.exit && movedTiming(passage.exit),
  });
  return {
    ...scenario,
    trains: scenario.trains.map((train) => ({
      ...train,
      stops: train.stops.map(movedPassage),
      nodeTimings: train.nodeTimings.map(movedTiming),
      sectionTimings: [
        ...train.sectionTimings.map(movedPassage),
        // No event lies before second 0, and that limit has to move too.
        ...train.sections.map((section) => ({ section, dwell: 0, entry: { earliest: shift } })),
      ],
    })),
    closures: scenario.closures.map((closure) => ({
      ...closure,
      from: closure.from + shift,
      to: closure.to + shift,
    })),
  };
}
