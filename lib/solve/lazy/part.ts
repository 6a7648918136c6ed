import type { Floor } from '../../asp/floors.js';
import type { Problem } from '../../preprocess/problem.js';
import { Legs } from '../legs.js';
import type { Path } from '../timetable/path.js';
import type { Timetable } from '../timetable/timetable.js';
import type { TrainBounds } from '../timetable/train-bounds.js';

/** Some trains to be scheduled exactly, and what becomes of the others. */
export interface Part {
  /** In a folded problem these are leaders, and each brings its repeats. */
  readonly trains: readonly number[];
  /** Those of them that keep the guide's routes, and its orders among each other. */
  readonly kept?: ReadonlySet<number>;
  /** The closures, and the paths of other trains. What it holds for the part's own trains is disregarded. */
  readonly fixed: Timetable;
  /**
   * `stay`: a solution fits among the placed trains. `yield`: it does so as far as it can. `absent`: none is
   * placed. The last two are relaxations, so what they prove holds for the whole problem.
   */
  readonly others: 'stay' | 'yield' | 'absent';
  /** The search tries the routes and orders of this timetable first. */
  readonly guide: Timetable;
  /**
   * Whether orders are tried out before one is decided. That takes a fraction of the work where most trains delay
   * each other, and far more where the task is to find routes on which none does.
   */
  readonly looksAhead?: boolean;
  /** What runs of the trains, by their positions, are proven to cost. */
  readonly floors?: readonly Floor[];
}

export interface PartResult {
  /** The cheapest found within the limit. */
  readonly paths?: readonly Path[];
  /** Whether nothing cheaper exists, or, with no paths, nothing within the limit. */
  readonly proven: boolean;
  readonly conflicts: number;
}

/** Arrays as large as the problem, which one part after another fills for its own trains. */
export class Workspace {
  readonly legs: Legs;
  /** By train. */
  readonly inPart: Uint8Array;
  /** By node: its variable, the least time from a start and to an end, and the certain nodes around it. */
  readonly variableOf: Int32Array;
  readonly sinceStart: Float64Array;
  readonly untilEnd: Float64Array;
  readonly certainBefore: Int32Array;
  readonly certainAfter: Int32Array;
  /** By area: its position among the part's. */
  readonly slotOf: Int32Array;

  constructor(
    readonly problem: Problem,
    readonly bounds: TrainBounds,
  ) {
    const { graph, areas } = problem;
    const nodeCount = graph.firstOut.length;
    this.legs = new Legs(graph, this.bounds.usable);
    this.inPart = new Uint8Array(graph.trainCount);
    this.variableOf = new Int32Array(nodeCount);
    this.sinceStart = new Float64Array(nodeCount);
    this.untilEnd = new Float64Array(nodeCount);
    this.certainBefore = new Int32Array(nodeCount);
    this.certainAfter = new Int32Array(nodeCount);
    this.slotOf = new Int32Array(areas.resource.length);
  }
}
