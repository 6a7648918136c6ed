import { groupBy } from '../../model/group-by.js';
import { quote, refuse } from '../../model/findings.js';
import type { Network, Section } from '../../model/scenario.js';
import { Frontier, trail } from '../../model/frontier.js';
import type { StoppingPlace } from './stopping-places.js';

/** What a search weighs against seconds of running time. */
const COST_OF_PENALTY = 60;
const COST_OF_CROSSOVER = 600;
const COST_OF_GRADE = 3600;

export interface MainLine {
  /** The given network, with a section added for each crossover. */
  readonly network: Network;
  /** Each section in turn, and the number of calls made once it is passed. */
  readonly steps: readonly { readonly section: number; readonly made: number }[];
}

interface Step {
  readonly cost: number;
  readonly section: number;
  readonly made: number;
  /** The end of the section, or for a crossover the end of its twin. */
  readonly node: number;
  readonly previous?: Step;
}

/**
 * The quickest way through the calls. In an SBB file each route has nodes of its own, so the way may cross
 * over from one route to another along twins: sections that join the same two places on the same resources.
 */
export function findMainLine(network: Network, calls: readonly StoppingPlace[]): MainLine {
  const steps = trail(search(network, calls));
  const passed = new Set([network.sections[steps[0].section].from]);
  for (const { node, made } of steps) {
    if (passed.has(node)) {
      const { field } = calls[Math.min(made, calls.length - 1)];
      refuse(
        field,
        `the train would pass node ${quote(network.nodes[node].id)} twice: add two trains instead`,
      );
    }
    passed.add(node);
  }

  const sections = [...network.sections];
  const crossover = (section: Section, to: number): number => {
    const id = `${section.id} to ${network.nodes[to].id}`;
    const known = sections.findIndex((other) => other.id === id);
    return known >= 0 ? known : sections.push({ ...section, id, to }) - 1;
  };
  const line = steps.map(({ section, made, node }) => ({
    section: sections[section].to === node ? section : crossover(sections[section], node),
    made,
  }));
  return {
    network: sections.length > network.sections.length ? { ...network, sections } : network,
    steps: line,
  };
}

function search(network: Network, calls: readonly StoppingPlace[]): Step {
  const { sections } = network;
  const leaving = groupBy([...sections.keys()], (section) => sections[section].from);
  const tracks = sections.map((section) => trackOf(network, section));
  const twins = groupBy([...sections.keys()], (section) => tracks[section]);
  const settled = calls.map(() => new Set<number>());
  const crossed = calls.map(() => new Set<string>());
  const frontier = new Frontier<Step>();

  const pass = (section: number, previous?: Step): void => {
    const { to: node, runningTime, penalty } = sections[section];
    const made = previous?.made ?? 0;
    const cost = (previous?.cost ?? 0) + runningTime + penalty * COST_OF_PENALTY;
    const grade = calls[made].grades.get(section);
    if (grade !== undefined)
      frontier.add({ cost: cost + grade * COST_OF_GRADE, section, made: made + 1, node, previous });
    if (!previous) return;
    frontier.add({ cost, section, made, node, previous });
    const track = tracks[section];
    if (track === undefined || crossed[made].has(track)) return;
    crossed[made].add(track);
    for (const twin of twins.get(track) ?? [])
      frontier.add({ cost: cost + COST_OF_CROSSOVER, section, made, node: sections[twin].to, previous });
  };

  for (const section of calls[0].grades.keys()) pass(section);
  let furthest = 1;
  for (const step of frontier.drain()) {
    if (step.made === calls.length) return step;
    if (settled[step.made].has(step.node)) continue;
    settled[step.made].add(step.node);
    furthest = Math.max(furthest, step.made);
    for (const section of leaving.get(step.node) ?? []) pass(section, step);
  }
  const [{ place: last }, { place, field }] = [calls[furthest - 1], calls[furthest]];
  return refuse(field, `no track leads ${furthest > 1 ? 'on ' : ''}from ${quote(last)} to ${quote(place)}`);
}

/** What twins have in common. Within one place the direction is unknown, so there a section has none. */
function trackOf({ nodes }: Network, { from, to, uses }: Section): string | undefined {
  const [start, end] = [nodes[from].place, nodes[to].place];
  if (start === undefined || end === undefined || start === end || uses.length === 0) return undefined;
  return JSON.stringify([start, end, uses.map(({ resource }) => resource).sort()]);
}
