import { checkCount } from '../../model/invariants/sizes.js';
import type { Scenario } from '../../model/scenario.js';
import { preprocess } from '../../preprocess/preprocess.js';
import type { Problem } from '../../preprocess/problem.js';
import { FactWriter } from './fact-writer.js';
import { refuseInexpressible } from './inexpressible.js';
import { buildPlainGraph, type PlainEdge, type PlainNode } from './plain-graph.js';
import { ConnectionWriter } from './write-connections.js';
import { DelayWriter, scaleFor, THRESHOLD_STEP } from './write-costs.js';

const HEADER = `% Facts for the encoding of "Train Scheduling with Hybrid Answer Set Programming", written by Signalbox.
% potlate approximates the delay in steps of ${THRESHOLD_STEP} seconds; due and one_off_cost state it exactly.`;

/** An edge takes about 600 characters, and a JavaScript string ends at 512 MiB. */
const MAX_EDGES = 500_000;

/** Writes the scenario preprocessed, as the paper's encoding expects it. It reads back with the same optimum. */
export function writeFacts(scenario: Scenario): string {
  const problem = preprocess(scenario);
  checkCount('written as facts, the scenario', problem.graph.from.length, 'edges', MAX_EDGES);
  refuseInexpressible(scenario, problem);
  const graph = buildPlainGraph(scenario, problem);
  const out = new FactWriter(HEADER);
  const penaltyScale = scaleFor(scenario.network.sections.map(({ penalty }) => penalty));
  writeSettings(out, scenario, penaltyScale);
  scenario.network.resources.forEach(({ id, releaseTime }, resource) => {
    if (problem.resourceUsed[resource]) out.add('b', id, releaseTime);
  });

  const delays = new DelayWriter(out, scenario, graph);
  scenario.trains.forEach(({ id }, train) => {
    out.paragraph();
    out.add('tl', id);
    if (graph.edges[train].length === 0) writeImpossibleRun(out, id, train);
    for (const node of graph.nodes[train]) {
      writeNode(out, id, node);
      delays.write(id, node);
    }
    for (const piece of graph.edges[train]) writeEdge(out, scenario, problem, piece, penaltyScale);
    writeAreas(out, scenario, problem, train, graph.edges[train]);
  });
  out.paragraph();
  new ConnectionWriter(out, scenario, problem, graph).write();
  return out.toString();
}

function writeSettings(
  out: FactWriter,
  { name, clock, objective, delayUnit }: Scenario,
  penaltyScale: number,
): void {
  out.add('scenario_name', name);
  if (clock.date !== undefined) out.add('clock_date', clock.date);
  if (clock.offset !== undefined) out.add('clock_offset', clock.offset);
  out.add('objective', objective);
  out.add('delay_unit', delayUnit);
  out.add('penalty_scale', penaltyScale);
}

function writeNode(out: FactWriter, train: string, node: PlainNode): void {
  out.add('e', train, node.name, node.earliest);
  out.add('l', train, node.name, node.latest);
  if (node.isStart) out.add('start', train, node.name);
  if (node.isEnd) out.add('end', train, node.name);
  if (node.place !== undefined) out.add('place', node.name, node.place);
}

function writeEdge(
  out: FactWriter,
  { network, trains }: Scenario,
  { graph }: Problem,
  piece: PlainEdge,
  penaltyScale: number,
): void {
  const train = trains[graph.trainOf[piece.edge]].id;
  const { id, runningTime, penalty, uses } = network.sections[graph.section[piece.edge]];
  out.add('edge', train, piece.from.name, piece.to.name);
  out.add('section', piece, id);
  out.add('m', piece, piece.hasEntry ? runningTime : 0);
  out.add('w', train, piece, piece.hasEntry ? graph.duration[piece.edge] - runningTime : 0);
  if (piece.hasEntry && penalty > 0) out.add('penalty', piece, Math.round(penalty * penaltyScale));
  if (piece.isOnEveryRoute) out.add('set', train, piece);
  for (const { resource } of uses) out.add('resource', network.resources[resource].id, piece);
}

/** A subsumed resource has no areas, so the paper's encoding passes over it. */
function writeAreas(
  out: FactWriter,
  { network, trains }: Scenario,
  { areas }: Problem,
  train: number,
  pieces: readonly PlainEdge[],
): void {
  const { id } = trains[train];
  const nameOf = (area: number): [string, string, number] => [
    id,
    network.resources[areas.resource[area]].id,
    area - areas.firstArea[train],
  ];
  const spans = new Map<number, [earliest: number, latest: number]>();
  for (const piece of pieces) {
    for (const area of areas.useArea.subarray(areas.firstUse[piece.edge], areas.firstUse[piece.edge + 1])) {
      out.add('ra', ...nameOf(area), piece);
      const [earliest, latest] = spans.get(area) ?? [Infinity, 0];
      spans.set(area, [Math.min(earliest, piece.from.earliest), Math.max(latest, piece.to.latest)]);
    }
  }
  for (const [area, [earliest, latest]] of spans) {
    out.add('e_ra', ...nameOf(area), earliest);
    out.add('l_ra', ...nameOf(area), latest);
  }
}

/** Preprocessing has left the train no route. One edge that it cannot run in time keeps the problem infeasible. */
function writeImpossibleRun(out: FactWriter, id: string, train: number): void {
  const node = { earliest: 0, latest: 0, timings: [] };
  const from: PlainNode = { ...node, name: -2 * train - 1, isStart: true, isEnd: false };
  const to: PlainNode = { ...node, name: -2 * train - 2, isStart: false, isEnd: true };
  writeNode(out, id, from);
  writeNode(out, id, to);
  out.add('edge', id, from.name, to.name);
  out.add('m', { from, to }, 1);
}
