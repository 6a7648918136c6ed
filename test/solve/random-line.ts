import type {
  Connection,
  Network,
  Resource,
  Scenario,
  Section,
  Stop,
  Train,
} from '../../lib/model/scenario.js';
import { Dice } from '../support/dice.js';
import { withSomeFollowing } from '../support/random-following.js';

/** A station's tracks, or the one track between two stations: the sections of each direction. */
type Place = readonly [number[], number[]];

interface Working {
  readonly train: Train;
  readonly direction: number;
  /** The station of each stop, and when the train would enter it if it were alone. */
  readonly calls: readonly { station: number; time: number }[];
}

/**
 * 8 to 14 trains in both directions on a line with passing loops. They come in bunches that a delay can run
 * together, so that there are several groups to prove and to merge. This is beyond exhaustive search,
 * unless it `isTiny`: three or four trains between two stations, or three among three.
 */
export function randomLine(seed: number, isTiny = false): Scenario {
  const dice = new Dice(seed);
  const { network, places } = randomTrack(dice, isTiny ? dice.between(2, 3) : dice.between(4, 6));
  const workings: Working[] = [];
  const connections: Connection[] = [];
  const turned = new Set<number>();
  let time = 0;
  for (
    let index = 0, count = isTiny ? dice.between(3, places.length > 3 ? 3 : 4) : dice.between(8, 14);
    index < count;
    index++
  ) {
    time += isTiny ? dice.between(0, 30) : index % 3 === 0 ? dice.between(200, 600) : dice.between(0, 120);
    const arriving = index - dice.between(1, 3);
    if (arriving >= 0 && !turned.has(arriving) && dice.chance(0.2)) {
      const { train, direction, calls } = workings[arriving];
      const end = calls.at(-1)!;
      turned.add(arriving);
      workings.push(
        randomWorking(dice, `t${index}`, network, places, 1 - direction, end.station, end.time + 30),
      );
      connections.push({
        id: `turn${index}`,
        from: { train: arriving, stop: train.stops.length - 1, event: 'exit' },
        to: { train: index, stop: 0, event: 'entry' },
        minGap: 0,
        maxGap: 0,
        sharesTrack: true,
        collisionFree: [],
      });
    } else {
      const direction = dice.between(0, 1);
      const station = dice.between(0, (places.length - 3) / 2) + direction;
      workings.push(randomWorking(dice, `t${index}`, network, places, direction, station, time));
    }
  }
  return withSomeFollowing(seed, {
    name: `${isTiny ? 'tiny ' : ''}line ${seed}`,
    clock: {},
    network,
    trains: workings.map(({ train }) => train),
    connections: [...connections, ...randomTransfers(dice, workings)],
    closures: Array.from({ length: dice.pick([0, 0, 1]) }, () => {
      const from = dice.between(0, time);
      return {
        resource: dice.between(0, network.resources.length - 1),
        from,
        to: from + dice.between(30, 200),
      };
    }),
    objective: dice.pick(['lexicographic', 'weighted'] as const),
    delayUnit: 60,
    instantSwaps: dice.chance(0.5),
    origin: { format: 'native' },
  });
}

/** Stations at the even places, and open line at the odd ones. */
function randomTrack(dice: Dice, stationCount: number): { network: Network; places: Place[] } {
  const placeCount = 2 * stationCount - 1;
  const nodes = Array.from({ length: placeCount + 1 }, (_, node) => ({ id: `n${node}` }));
  const resources: Resource[] = [];
  const sections: Section[] = [];
  const releaseTimes = dice.pick([[0], [0, 10], [5, 20]]);
  const addResource = () =>
    resources.push({ id: `r${resources.length}`, releaseTime: dice.pick(releaseTimes) }) - 1;
  const addTrack = (place: number, runningTime: number, penalty: number, held: number[]) =>
    [0, 1].map((direction) => {
      const [from, to] = [place + direction, place + 1 - direction];
      const uses = held.map((resource) => ({ resource }));
      return sections.push({ id: `s${sections.length}`, from, to, runningTime, penalty, uses }) - 1;
    });

  const places = Array.from({ length: placeCount }, (_, place): Place => {
    if (place % 2 === 1) {
      const runningTime = dice.between(40, 120);
      const up = addTrack(place, runningTime, 0, [addResource()]);
      const down = dice.chance(0.3) ? addTrack(place, runningTime, 0, [addResource()]) : up;
      return [[up[0]], [down[1]]];
    }
    const tracks = Array.from({ length: dice.pick([1, 2, 2, 2, 3]) }, (_, track) => {
      const penalty = track === 0 ? 0 : dice.pick([0, 0.1, 1]);
      // Some tracks foul the line behind them, so that resources overlap.
      const fouled = place > 0 && dice.chance(0.15) ? [sections.at(-1)!.uses.at(-1)!.resource] : [];
      return addTrack(place, 20 + track * dice.pick([0, 10]), penalty, [...fouled, addResource()]);
    });
    return [tracks.map(([up]) => up), tracks.map(([, down]) => down)];
  });
  return { network: { nodes, sections, resources }, places };
}

function randomWorking(
  dice: Dice,
  id: string,
  network: Network,
  places: readonly Place[],
  direction: number,
  firstStation: number,
  start: number,
): Working {
  const ahead =
    direction === 0 ? places.slice(2 * firstStation) : places.slice(0, 2 * firstStation + 1).reverse();
  const route = ahead.slice(0, 2 * dice.between(1, 3) + 1).map((place) => place[direction]);
  const weight = dice.pick([0.5, 1, 1, 2]);
  const stops: Stop[] = [];
  const calls: Working['calls'][number][] = [];
  let time = start;
  route.forEach((sections, step) => {
    const entry = time;
    time += network.sections[sections[0]].runningTime;
    const isLast = step === route.length - 1;
    if (step % 2 === 1 || (step > 0 && !isLast && dice.chance(0.4))) return;
    const dwell = dice.pick([0, 10, 30]);
    time += dwell;
    calls.push({ station: firstStation + (direction === 0 ? step : -step) / 2, time: entry });
    stops.push({
      id: `stop${step}`,
      sections,
      dwell,
      ...(step === 0 && { entry: { earliest: entry } }),
      ...((isLast || dice.chance(0.4)) && { exit: { due: time + dice.pick([0, 10, 40]), weight } }),
    });
  });
  const maxDelay = dice.chance(0.1) ? dice.between(30, 300) : 900;
  const sections = route.flat();
  return {
    train: { id, name: id, sections, extent: 'graph', stops, nodeTimings: [], sectionTimings: [], maxDelay },
    direction,
    calls,
  };
}

/** Passengers change between trains that call at one station at about the same time. */
function randomTransfers(dice: Dice, workings: readonly Working[]): Connection[] {
  const calls = workings.flatMap((working, train) =>
    working.calls.map((call, stop) => ({ ...call, train, stop })),
  );
  return calls.flatMap((one) =>
    calls
      .filter((other) => other.train !== one.train && other.station === one.station)
      .filter((other) => Math.abs(other.time - one.time) < 150 && dice.chance(0.12))
      .map((other): Connection => ({
        id: `${one.train} to ${other.train} at ${one.station}`,
        from: { train: one.train, stop: one.stop, event: 'entry' },
        to: { train: other.train, stop: other.stop, event: 'exit' },
        minGap: dice.between(10, 60),
        ...(dice.chance(0.25) && { maxGap: dice.between(150, 400) }),
        sharesTrack: false,
        collisionFree: [],
      })),
  );
}
