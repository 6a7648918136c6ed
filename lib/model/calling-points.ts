import type { CallSteps } from './calls.js';
import { legsOf, type Leg, type StepTiming } from './legs.js';
import type { Scenario, Seconds, Stop, Train } from './scenario.js';
import { Stations, type Site } from './stations.js';
import { TrackNames } from './track-names.js';

/** A call without its times: what follows from a train and its route alone. */
export interface CallingPoint extends CallSteps {
  readonly place: string;
  /**
   * A train that stands on a section between two places arrives its running time after the entry, or departs that
   * long before the exit. These are added to the times of the steps, and are 0 elsewhere.
   */
  readonly arrivalOffset: Seconds;
  readonly departureOffset: Seconds;
  readonly track?: string;
  readonly stops: boolean;
  readonly stop?: Stop;
  /** On a railway. A later departure is late, although only arrivals cost. */
  readonly plannedDeparture?: Seconds;
  /** What is asked of the train at this place, its points included. */
  readonly timings: readonly StepTiming[];
}

type Draft = { -readonly [Key in keyof CallingPoint]: CallingPoint[Key] } & { timings: StepTiming[] };

/** The steps of a route that lie at one place, from `first` to `last`. */
interface Stay {
  readonly place: string;
  readonly first: number;
  last: number;
}

/** Finds where a scenario's trains call. */
export class CallingPoints {
  private readonly stations: Stations;
  private readonly tracks: TrackNames;
  private readonly hasPlaces: boolean;
  /** The services that may leave anywhere in a span. */
  private readonly flexible: ReadonlySet<string | undefined>;

  constructor(private readonly scenario: Scenario) {
    this.stations = new Stations(scenario);
    this.tracks = new TrackNames(scenario.network);
    this.hasPlaces = scenario.network.nodes.some(({ place }) => place !== undefined);
    this.flexible = new Set(
      scenario.traffic?.services.flatMap(({ name, departBy, return: back }) =>
        (departBy ?? back?.departBy) === undefined ? [] : [name, back?.name ?? `${name} return`],
      ),
    );
  }

  /** For one of the train's routes, in order. */
  along(train: Train, route: readonly number[]): CallingPoint[] {
    if (route.length === 0) return [];
    const { legs, nodeTimings } = legsOf(this.scenario.network, train, route);
    const stations = legs.map(({ index, stop }) => this.stations.stationOf(index, stop));
    const sites = this.stations.sitesAlong(train, route);
    const points = this.staysAlong(legs, stations, nodeTimings).flatMap((stay) => {
      const { first, last } = stay;
      // The sections on either side count where they are open line, and not the next station's.
      const [before, after] = [first - 1, last].map((at) =>
        stations[at] === undefined ? legs[at] : undefined,
      );
      const drafts = this.draftsAt(stay, legs.slice(first, last), before, after, sites);
      const give = (timing: StepTiming, isEntry: boolean): void => {
        const owner = drafts.find(({ departureStep }) => departureStep >= timing.step + Number(isEntry));
        (owner ?? drafts[drafts.length - 1]).timings.push(timing);
      };
      for (let step = first; step <= last; step++) {
        const [left, entered] = [step > first ? legs[step - 1] : before, step < last ? legs[step] : after];
        for (const timing of [...(left?.exits ?? []), ...nodeTimings[step]]) give({ step, timing }, false);
        for (const timing of entered?.entries ?? []) give({ step, timing }, true);
      }
      return drafts;
    });
    const isPlanned = train.service !== undefined && !this.flexible.has(train.service);
    points.forEach((point, at) => {
      if (isPlanned) point.plannedDeparture = point.stop?.exit?.earliest;
      point.stops ||= at === 0 || at === points.length - 1 || hasTimedDeparture(point);
    });
    return points;
  }

  /** A node with no place lies in the station that it bounds. Otherwise its id serves, where anything names it. */
  private staysAlong(
    legs: readonly Leg[],
    stations: readonly (string | undefined)[],
    nodeTimings: readonly (readonly unknown[])[],
  ): Stay[] {
    const stays: Stay[] = [];
    for (let step = 0; step <= legs.length; step++) {
      const [left, entered]: (Leg | undefined)[] = [legs[step - 1], legs[step]];
      const node = this.scenario.network.nodes[left ? left.section.to : legs[0].section.from];
      const isNamed =
        !this.hasPlaces || !left || !entered || left.stop || entered.stop || nodeTimings[step].length > 0;
      const isOnLine = (stations[step - 1] ?? stations[step]) === undefined;
      for (const place of [
        stations[step - 1],
        node.place ?? (isNamed && isOnLine ? node.id : undefined),
        stations[step],
      ]) {
        if (place === undefined) continue;
        const last = stays.at(-1);
        if (last?.place === place) last.last = step;
        else stays.push({ place, first: step, last: step });
      }
    }
    return stays;
  }

  /** One for each stop at the place, or one for the pass. */
  private draftsAt(
    { place, first }: Stay,
    within: readonly Leg[],
    before: Leg | undefined,
    after: Leg | undefined,
    sites: readonly Site[],
  ): Draft[] {
    const pass: Omit<Draft, 'timings'> = {
      place,
      arrivalStep: first,
      departureStep: first,
      arrivalOffset: 0,
      departureOffset: 0,
      stops: false,
    };
    const on = (leg: Leg): Draft => ({
      ...pass,
      arrivalStep: leg.position,
      departureStep: leg.position + 1,
      arrivalOffset: leg === before ? leg.runningTime : 0,
      departureOffset: leg === after ? -leg.runningTime : 0,
      track: within.includes(leg) || this.isChoice(leg) ? this.tracks.nameOf(leg.index) : undefined,
      stops: isHalt(leg.stop),
      stop: leg.stop,
      timings: [],
    });
    const inward = before && !this.stopsAtStart(before) ? [before] : [];
    const outward = after && this.stopsAtStart(after) ? [after] : [];
    const stops = [...inward, ...within, ...outward].filter(
      (leg) => leg.dwell > 0 || (leg.stop && within.includes(leg)),
    );
    if (stops.length > 0) return stops.map(on);

    const stop = [...inward, ...outward].find((leg) => leg.stop)?.stop;
    const marked = { stop, stops: isHalt(stop) };
    const onTrack = within.filter(({ position }) => sites[position] === 'track');
    if (onTrack.length === 0)
      return [{ ...pass, ...marked, departureStep: first + within.length, timings: [] }];
    // Where no train stops, the tracks are what lies side by side.
    const choices = onTrack.filter((leg) => this.isChoice(leg));
    const legs = choices.length > 0 ? choices : onTrack;
    return [{ ...on(legs[0]), ...marked, departureStep: legs[legs.length - 1].position + 1 }];
  }

  private isChoice({ index, stop }: Leg): boolean {
    return (stop?.sections.length ?? 0) > 1 || this.tracks.sectionsBeside(index).length > 0;
  }

  /** A stop on a section between two places lies at the one that it names, and otherwise at the end. */
  private stopsAtStart({ section, stop, dwell }: Leg): boolean {
    if (!stop) return false;
    const { nodes } = this.scenario.network;
    const [start, end] = [nodes[section.from], nodes[section.to]].map(({ id, place = id }) =>
      stop.id.includes(place) ? place.length : 0,
    );
    if (stop.id !== section.id && start !== end) return start > end;
    return dwell === 0 && stop.entry !== undefined && stop.exit === undefined;
  }
}

/** A timing point has times and no dwell. */
function isHalt(stop: Stop | undefined): boolean {
  return stop !== undefined && (stop.dwell > 0 || (!stop.entry && !stop.exit));
}

function hasTimedDeparture({ timings, departureStep }: CallingPoint): boolean {
  return timings.some(({ step, timing }) => step >= departureStep && timing.earliest !== undefined);
}
