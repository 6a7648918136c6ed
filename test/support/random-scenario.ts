import { sectionsOfEnd } from '../../lib/model/connection-end.js';
import type {
  Closure,
  CollisionFreePoint,
  Connection,
  ConnectionEnd,
  Network,
  NodeTiming,
  Scenario,
  SectionTiming,
  Stop,
  Timing,
  Train,
} from '../../lib/model/scenario.js';
import { Dice } from './dice.js';
import { withSomeFollowing } from './random-following.js';
import { randomNetwork, type Way } from './random-network.js';

/**
 * Two to four trains that contend for a short line. Over many seeds all of the model occurs. Each train has
 * a route; some scenarios have no schedule all the same.
 */
export function randomScenario(seed: number): Scenario {
  const dice = new Dice(seed);
  const trainCount = dice.pick([2, 2, 3, 3, 3, 4]);
  const abrupt = dice.chance(0.4);
  const { network, ways } = randomNetwork(dice, dice.between(2, trainCount === 4 ? 3 : 4), abrupt);
  const trains = Array.from({ length: trainCount }, (_, index) =>
    randomTrain(dice, `t${index}`, network, dice.pick(ways), trainCount === 4 ? 2 : 3),
  );
  const closures = Array.from({ length: dice.pick([0, 0, 0, 1, 2]) }, () => randomClosure(dice, network));
  const scenario: Scenario = {
    name: `random ${seed}`,
    clock: {},
    network,
    trains,
    connections: [],
    closures,
    objective: dice.pick(['lexicographic', 'weighted'] as const),
    delayUnit: dice.pick([1, 5, 60]),
    instantSwaps: dice.chance(0.5),
    origin: { format: 'native' },
  };
  return withSomeFollowing(seed, { ...scenario, connections: randomConnections(dice, scenario) });
}

function randomTrain(dice: Dice, id: string, network: Network, line: Way[][], mostChoices: number): Train {
  const first = dice.chance(0.25) ? 1 : 0;
  const blocks = line.slice(first, line.length - first > 1 && dice.chance(0.25) ? -1 : undefined);
  let choices = 0;
  const ways = blocks.map((own, block) =>
    own.filter(({ kind }) => {
      if (kind === 'main') return true;
      const leavesTheLine = kind === 'bypass' && block === blocks.length - 1;
      return !leavesTheLine && dice.chance(0.7) && choices++ < mostChoices;
    }),
  );
  const sections = ways.flat().flatMap((way) => way.sections);

  // The times along the main ways, for a train that is alone.
  const times = [dice.between(0, 6)];
  for (const [main] of ways) times.push(times.at(-1)! + network.sections[main.sections[0]].runningTime);
  const timingAround = (time: number) => randomTiming(dice, time);
  const passageTiming = (block: number) => ({
    dwell: dice.pick([0, 0, 0, 1, 3]),
    ...(dice.chance(0.4) && { entry: timingAround(times[block]) }),
    ...(dice.chance(0.6) && { exit: timingAround(times[block + 1]) }),
  });

  const extent = dice.chance(0.4) ? 'stops' : 'graph';
  const stopBlocks = [...ways.keys()].filter(() => dice.chance(extent === 'stops' ? 0.8 : 0.3));
  if (extent === 'stops' && stopBlocks.length === 0) stopBlocks.push(0);
  const stops = stopBlocks.map((block): Stop => {
    const [main, ...others] = ways[block];
    // A way that misses the stop, or passes it twice, is there to be avoided.
    const alternatives = others.flatMap((way) => {
      if (dice.chance(0.2)) return dice.pick([[], way.sections]);
      return [dice.pick(way.sections)];
    });
    return { id: `stop${block}`, sections: [...main.sections, ...alternatives], ...passageTiming(block) };
  });

  const nodeTimings: NodeTiming[] = [];
  const sectionTimings: SectionTiming[] = [];
  ways.forEach((own, block) => {
    for (const { kind, sections: path } of own) {
      const { from } = network.sections[path[0]];
      const { to } = network.sections[path.at(-1)!];
      const begins = kind === 'feeder' || (kind === 'main' && block === 0);
      const ends = kind === 'branch' || (kind === 'main' && block === ways.length - 1);
      if (begins && dice.chance(0.85)) nodeTimings.push({ node: from, earliest: times[block] });
      if (ends) nodeTimings.push({ node: to, due: times[block + 1] + dice.between(0, 3) });
      for (const section of path) {
        const node = network.sections[section].to;
        if (dice.chance(0.15)) nodeTimings.push({ node, ...timingAround(times[block + 1]) });
        while (dice.chance(0.15)) sectionTimings.push({ section, ...passageTiming(block) });
      }
    }
  });
  const maxDelay = dice.chance(0.2) && { maxDelay: dice.between(0, 25) };
  return { id, name: id, sections, extent, stops, nodeTimings, sectionTimings, ...maxDelay };
}

function randomTiming(dice: Dice, time: number): Timing {
  const near = (least: number, greatest: number) => Math.max(0, time + dice.between(least, greatest));
  return {
    ...(dice.chance(0.3) && { earliest: near(-3, 3) }),
    ...(dice.chance(0.12) && { latest: near(3, 25) }),
    ...(dice.chance(0.7) && { due: near(-1, 5) }),
    ...(dice.chance(0.5) && { weight: dice.pick([0, 0.1, 0.25, 1.5, 2, 10]) }),
    ...(dice.chance(0.15) && { oneOffCost: { from: near(0, 9), amount: dice.pick([0.2, 1, 3]) } }),
  };
}

function randomClosure(dice: Dice, network: Network): Closure {
  const from = dice.between(0, 20);
  return { resource: dice.between(0, network.resources.length - 1), from, to: from + dice.between(1, 8) };
}

function randomConnections(dice: Dice, scenario: Scenario): Connection[] {
  const connections: Connection[] = [];
  for (let count = dice.pick([0, 0, 1, 1, 2, 3]); count > 0; count--) {
    const previous = connections.at(-1);
    const chains = previous?.sharesTrack && dice.chance(0.7);
    const sharesTrack = chains || dice.chance(0.35);
    const from = chains
      ? previous.to
      : randomEnd(dice, scenario, dice.between(0, scenario.trains.length - 1));
    const others = [...scenario.trains.keys()].filter((train) => train !== from.train);
    const train = dice.chance(0.12) ? from.train : dice.pick(others);
    const candidates = Array.from({ length: 6 }, () => randomEnd(dice, scenario, train));
    const meeting = candidates.find((end) => pointsBetween(scenario, from, end).length > 0);
    const exempts = dice.chance(0.35);
    const to = ((sharesTrack || exempts) && meeting) || candidates[0];
    const points = exempts && train !== from.train ? pointsBetween(scenario, from, to) : [];
    connections.push({
      id: `c${connections.length}`,
      from,
      to,
      ...randomGaps(dice, train === from.train, sharesTrack),
      sharesTrack: sharesTrack && (meeting !== undefined || dice.chance(0.2)),
      collisionFree: points.filter(() => dice.chance(0.7)),
    });
  }
  return connections.map((connection) => withTracks(dice, scenario, connection));
}

/** Now and then only some of the resources in common count as the shared track. */
function withTracks(dice: Dice, scenario: Scenario, connection: Connection): Connection {
  if (!connection.sharesTrack) return connection;
  const common = new Set(
    pointsBetween(scenario, connection.from, connection.to).map(({ resource }) => resource),
  );
  return common.size > 1 && dice.chance(0.6)
    ? { ...connection, tracks: [dice.pick([...common])] }
    : connection;
}

function randomGaps(dice: Dice, withinTrain: boolean, sharesTrack: boolean): Partial<Connection> {
  if (sharesTrack && dice.chance(0.6)) return dice.pick([{}, { minGap: 0, maxGap: 0 }]);
  const minGap = dice.between(withinTrain ? -10 : -4, 5);
  const maxGap = minGap + dice.pick(withinTrain ? [5, 15] : [0, 3, 8, 15]);
  return dice.pick([{ minGap }, { minGap }, { minGap, maxGap }, { maxGap }]);
}

function randomEnd(dice: Dice, scenario: Scenario, train: number): ConnectionEnd {
  const { stops, sections } = scenario.trains[train];
  const event = dice.pick(['entry', 'exit'] as const);
  if (stops.length > 0 && dice.chance(0.5)) return { train, event, stop: dice.between(0, stops.length - 1) };
  return { train, event, section: dice.pick(sections) };
}

/** Every resource that a section of each end uses, with those sections. */
function pointsBetween(scenario: Scenario, from: ConnectionEnd, to: ConnectionEnd): CollisionFreePoint[] {
  const resourcesOf = (section: number) => scenario.network.sections[section].uses.map((use) => use.resource);
  return sectionsOfEnd(scenario, from).flatMap((fromSection) =>
    sectionsOfEnd(scenario, to).flatMap((toSection) =>
      resourcesOf(fromSection)
        .filter((resource) => resourcesOf(toSection).includes(resource))
        .map((resource) => ({ resource, fromSection, toSection })),
    ),
  );
}
