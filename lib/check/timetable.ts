import type { Network, Scenario, Section, Stop, Train } from '../model/scenario.js';
import type { Passage, Run, Schedule } from '../model/schedule.js';

/** A schedule with its ids looked up. What could not be looked up is set aside for the rules to report. */
export interface Timetable {
  readonly scenario: Scenario;
  readonly journeys: readonly Journey[];
  /** By train position. */
  readonly journeyOf: readonly (Journey | undefined)[];
  readonly strayRuns: readonly StrayRun[];
}

interface StrayRun {
  readonly train: string;
  readonly cause: 'unknown' | 'repeated';
}

/** One train's run. */
export interface Journey {
  readonly train: Train;
  readonly visits: Visit[];
  readonly leavesClockFace: boolean;
  /** Where there are any, `visits` has gaps, and says nothing sure about the route as a whole. */
  readonly strayPassages: StrayPassage[];
}

interface StrayPassage {
  readonly section: string;
  readonly cause: 'unknown' | 'foreign' | 'repeated' | 'untimed';
}

/** One passage through a section that its train may use. */
export interface Visit {
  readonly journey: Journey;
  /** In the journey's visits. */
  readonly position: number;
  readonly sectionIndex: number;
  readonly section: Section;
  /** The train's stop that this section serves. */
  readonly stop: Stop | undefined;
  readonly entry: number;
  readonly exit: number;
  readonly passage: Passage;
}

export function buildTimetable(scenario: Scenario, schedule: Schedule): Timetable {
  const trainIndexes = new Map(scenario.trains.map((train, index) => [train.id, index]));
  const reader = new JourneyReader(scenario.network);
  const journeyOf = scenario.trains.map((): Journey | undefined => undefined);
  const strayRuns: StrayRun[] = [];
  for (const run of listed(schedule?.runs)) {
    const index = trainIndexes.get(run?.train);
    if (index === undefined) strayRuns.push({ train: String(run?.train), cause: 'unknown' });
    else if (journeyOf[index]) strayRuns.push({ train: run.train, cause: 'repeated' });
    else journeyOf[index] = reader.read(scenario.trains[index], run);
  }
  return { scenario, journeys: journeyOf.filter((journey) => journey !== undefined), journeyOf, strayRuns };
}

/** A caller without types can hand us anything. */
function listed<Item>(list: readonly Item[] | undefined): readonly Item[] {
  return Array.isArray(list) ? list : [];
}

const sectionIndexCache = new WeakMap<Network, Map<string, number>>();

function sectionIndexesOf(network: Network): Map<string, number> {
  const cached = sectionIndexCache.get(network);
  if (cached) return cached;
  const indexes = new Map<string, number>();
  network.sections.forEach((section, index) => indexes.set(section.id, index));
  sectionIndexCache.set(network, indexes);
  return indexes;
}

export class JourneyReader {
  private readonly sectionIndexes: Map<string, number>;
  /** By section: the number of the last journey that may use it, and of the last that did. */
  private readonly allowedIn: Int32Array;
  private readonly visitedIn: Int32Array;
  private journeyNumber = 0;

  constructor(private readonly network: Network) {
    this.sectionIndexes = sectionIndexesOf(network);
    this.allowedIn = new Int32Array(network.sections.length);
    this.visitedIn = new Int32Array(network.sections.length);
  }

  read(train: Train, run: Run): Journey {
    const number = ++this.journeyNumber;
    train.sections.forEach((section) => (this.allowedIn[section] = number));
    const stopAt = new Map<number, Stop>();
    train.stops.forEach((stop) => stop.sections.forEach((section) => stopAt.set(section, stop)));

    const journey: Journey = {
      train,
      visits: [],
      leavesClockFace: run.leavesClockFace === true,
      strayPassages: [],
    };
    for (const passage of listed(run.passages)) {
      const sectionIndex = this.sectionIndexes.get(passage?.section) ?? -1;
      const cause = this.faultOf(passage, sectionIndex);
      if (cause) {
        journey.strayPassages.push({ section: String(passage?.section), cause });
        continue;
      }
      this.visitedIn[sectionIndex] = number;
      journey.visits.push({
        journey,
        position: journey.visits.length,
        sectionIndex,
        section: this.network.sections[sectionIndex],
        stop: stopAt.get(sectionIndex),
        entry: passage.entry,
        exit: passage.exit,
        passage,
      });
    }
    return journey;
  }

  private faultOf(passage: Passage, sectionIndex: number): StrayPassage['cause'] | undefined {
    if (sectionIndex < 0) return 'unknown';
    if (this.allowedIn[sectionIndex] !== this.journeyNumber) return 'foreign';
    if (this.visitedIn[sectionIndex] === this.journeyNumber) return 'repeated';
    return Number.isFinite(passage.entry) && Number.isFinite(passage.exit) ? undefined : 'untimed';
  }
}

/** The journeys of which every passage could be looked up. */
export function wholeJourneys({ journeys }: Timetable): Journey[] {
  return journeys.filter(({ visits, strayPassages }) => visits.length > 0 && strayPassages.length === 0);
}
