import { groupBy } from '../../model/group-by.js';
import { Frontier, trail } from '../../model/frontier.js';
import type { MainLine } from './main-line.js';
import type { StoppingPlace } from './stopping-places.js';

/** A detour may take this many times as long as what it bypasses, and these seconds more. */
const DETOUR_FACTOR = 1.5;
const DETOUR_SLACK = 120;
const LONGEST_DETOUR = 3600;
/** Keeps progress rising along sections that take no time. */
const TICK = 0.001;

/** Progress rises along every section, so the graph is acyclic. `made` rises on just the stops' sections. */
interface Position {
  readonly progress: number;
  readonly made: number;
}

interface Step {
  readonly cost: number;
  readonly section: number;
  readonly previous?: Step;
}

/** The main line with the other platforms and tracks beside it, among which the solver chooses. */
export class Alternatives {
  readonly sections = new Set<number>();
  /** The sections of each call. */
  readonly stops: number[][];
  private readonly positions = new Map<number, Position>();
  private readonly leaving: Map<number, number[]>;
  private readonly end: Position;

  constructor(
    private readonly line: MainLine,
    private readonly calls: readonly StoppingPlace[],
  ) {
    const { sections } = line.network;
    this.leaving = groupBy([...sections.keys()], (section) => sections[section].from);
    this.stops = calls.map(() => []);
    const start: Position = { progress: 0, made: 0 };
    this.positions.set(sections[line.steps[0].section].from, start);
    this.end = start;
    for (const { section, made } of line.steps) {
      if (made > this.end.made) this.stops[made - 1].push(section);
      this.end = { progress: this.end.progress + sections[section].runningTime + TICK, made };
      this.positions.set(sections[section].to, this.end);
      this.sections.add(section);
    }

    for (const section of calls[0].grades.keys()) {
      if (this.suits(section, 0) && !this.positions.has(sections[section].from))
        this.tryDetour(section, start);
    }
    // This also visits the nodes that detours add.
    for (const [node, position] of this.positions) {
      if (position.made === calls.length) continue;
      for (const section of this.leaving.get(node) ?? []) {
        if (!this.sections.has(section)) this.tryDetour(section, position);
      }
    }
  }

  /** Whether the section is as good a place for the call as the main line's. */
  private suits(section: number, call: number): boolean {
    const { grades } = this.calls[call];
    // Grades 0 and 1 are both platforms that other trains use.
    return (grades.get(section) ?? Infinity) <= Math.max(grades.get(this.stops[call][0]) ?? 0, 1);
  }

  /** Adds the quickest way from the section back to the graph, or to another platform of the last call. */
  private tryDetour(first: number, start: Position): void {
    const { sections } = this.line.network;
    const frontier = new Frontier<Step>();
    const seen = new Set([sections[first].from]);
    frontier.add({ cost: sections[first].runningTime + TICK, section: first });
    for (const step of frontier.drain()) {
      if (step.cost > LONGEST_DETOUR) return;
      const { to } = sections[step.section];
      if (seen.has(to)) continue;
      const arrives = start.made === this.calls.length - 1 && this.suits(step.section, start.made);
      const end = this.positions.get(to) ?? (arrives ? this.end : undefined);
      if (end && this.add(trail(step), start, end)) return;
      if (end) continue;
      seen.add(to);
      for (const section of this.leaving.get(to) ?? [])
        frontier.add({ cost: step.cost + sections[section].runningTime + TICK, section, previous: step });
    }
  }

  private add(steps: readonly Step[], start: Position, end: Position): boolean {
    const { sections } = this.line.network;
    const { cost: length } = steps[steps.length - 1];
    const span = end.progress - start.progress;
    if (span <= 0 || length > span * DETOUR_FACTOR + DETOUR_SLACK) return false;
    const stop =
      end.made > start.made ? steps.findIndex(({ section }) => this.suits(section, start.made)) : -1;
    if (end.made - start.made !== (stop < 0 ? 0 : 1)) return false;
    // A route begins on a section of its first stop, and ends on one of its last.
    if ((start.made === 0 && stop !== 0) || (end.made === this.calls.length && stop !== steps.length - 1))
      return false;

    if (stop >= 0) this.stops[start.made].push(steps[stop].section);
    this.positions.set(sections[steps[0].section].from, start);
    steps.forEach(({ section, cost }, i) => {
      const between = {
        progress: start.progress + (span * cost) / length,
        made: i < stop ? start.made : end.made,
      };
      this.positions.set(sections[section].to, i === steps.length - 1 ? end : between);
      this.sections.add(section);
    });
    return true;
  }
}
