import type { Literal } from '../../asp/literals.js';
import { offsetOf, repeatsOf } from '../../preprocess/fold.js';
import { isEnd, isStart, type Anchor } from '../../preprocess/problem.js';
import type { Part, Workspace } from './part.js';
import type { PartTiming, Port } from './part-timing.js';

/** Later than any time, and still a small integer for the JavaScript engine. */
export const AVOIDED = 2 ** 30 - 1;

/** An entry or exit as the train ahead has it, and as the train behind. They differ where a route can avoid it. */
export interface HeadwayPoint {
  readonly ahead: Port;
  readonly behind: Port;
}

/** What a slot on which trains may follow each other has besides. */
export interface Headway {
  readonly seconds: number;
  readonly release: number;
  /** Its entry and its exit. */
  readonly points: readonly HeadwayPoint[];
}

/** One area of a train in the part. */
export interface Slot {
  readonly area: number;
  readonly train: number;
  readonly resource: number;
  readonly enter: Port;
  readonly free: Port;
  readonly headway: Headway | undefined;
  /** How long after its leader's it is held. Its ports include that. */
  readonly offset: number;
  /** The edges on which a route can enter it. A repeat has its leader's. */
  readonly entries: readonly number[];
  /** The literal of all its edges, or 0 if they differ. */
  readonly soleLiteral: Literal;
  /** Its occupation as last seen. `start` is `AVOIDED` where the route avoids it. */
  start: number;
  end: number;
  /** Its start in the schedule that the search steers towards, or `UNUSED`. */
  guideStart: number;
}

/** Gives each area an `enter` and a `free` time, so that an order's arcs hold whatever the routes. */
export function stateAreas(workspace: Workspace, part: Part, timing: PartTiming): Slot[] {
  const { areas } = workspace.problem;
  const slots: Slot[] = [];
  for (const train of part.trains) {
    for (let area = areas.firstArea[train]; area < areas.firstArea[train + 1]; area++) {
      const slot = stateArea(workspace, timing, area, part.guide.enter[area]);
      for (const repeat of repeatsOf(workspace.problem, train)) {
        const own = area - areas.firstArea[train] + areas.firstArea[repeat];
        const offset = offsetOf(workspace.problem, repeat);
        workspace.slotOf[own] = slot
          ? slots.push(repeat === train ? slot : repeated(slot, own, repeat, offset, part.guide.enter[own])) -
            1
          : -1;
      }
    }
  }
  return slots;
}

/** A repeat's slot has no variables of its own. */
function repeated(slot: Slot, area: number, train: number, offset: number, guideStart: number): Slot {
  const later = (port: Port): Port => ({ variable: port.variable, offset: port.offset + offset });
  const headway = slot.headway && {
    ...slot.headway,
    points: slot.headway.points.map(({ ahead, behind }) => ({ ahead: later(ahead), behind: later(behind) })),
  };
  return {
    ...slot,
    area,
    train,
    enter: later(slot.enter),
    free: later(slot.free),
    headway,
    offset,
    guideStart,
  };
}

function stateArea(
  workspace: Workspace,
  timing: PartTiming,
  area: number,
  guideStart: number,
): Slot | undefined {
  const { graph, areas } = workspace.problem;
  const { usable } = workspace.bounds;
  const edges: number[] = [];
  const releases: number[] = [];
  for (let i = areas.uses.start[area]; i < areas.uses.start[area + 1]; i++) {
    const use = areas.uses.items[i];
    if (!usable[areas.useEdge[use]]) continue;
    edges.push(areas.useEdge[use]);
    releases.push(areas.useRelease[use]);
  }
  if (edges.length === 0) return undefined;

  const entries: number[] = [];
  const exits: Anchor[] = [];
  const exitReleases: number[] = [];
  let soleLiteral = timing.literalOf(edges[0]);
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    const [from, to] = [graph.from[edge], graph.to[edge]];
    let enters = isStart(graph, from);
    for (let k = graph.edgesIn.start[from]; k < graph.edgesIn.start[from + 1] && !enters; k++) {
      enters = usable[graph.edgesIn.items[k]] === 1 && !edges.includes(graph.edgesIn.items[k]);
    }
    // An edge's release time may outlast the next edge and its release.
    let frees = isEnd(graph, to);
    for (let next = graph.firstOut[to]; next < graph.firstOut[to + 1] && !frees; next++) {
      const at = edges.indexOf(next);
      frees = usable[next] === 1 && (at < 0 || graph.duration[next] + releases[at] < releases[i]);
    }
    if (enters) entries.push(edge);
    if (frees) {
      exits.push(2 * edge + 1);
      exitReleases.push(releases[i]);
    }
    if (timing.literalOf(edge) !== soleLiteral) soleLiteral = 0;
  }
  return {
    area,
    train: areas.trainOf[area],
    resource: areas.resource[area],
    enter: timing.before(entries.map((edge) => 2 * edge)),
    free: timing.after(exits, exitReleases),
    headway:
      areas.direction[area] === 0
        ? undefined
        : {
            seconds: areas.headway[area],
            release: releases[0],
            points: [2 * edges[0], 2 * edges[0] + 1].map((anchor) => ({
              ahead: timing.after([anchor]),
              behind: timing.before([anchor]),
            })),
          },
    offset: 0,
    entries,
    soleLiteral,
    start: AVOIDED,
    end: 0,
    guideStart,
  };
}
