import { checkSchedule } from '../../lib/check/index.js';
import { buildPlainGraph, type PlainGraph } from '../../lib/formats/facts/plain-graph.js';
import { delayScale, scaleFor } from '../../lib/formats/facts/write-costs.js';
import { writeScenario } from '../../lib/formats/index.js';
import { withMaxDelay } from '../../lib/model/max-delay.js';
import type { Scenario } from '../../lib/model/scenario.js';
import type { Passage, Schedule } from '../../lib/model/schedule.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import type { Problem } from '../../lib/preprocess/problem.js';
import { timeProcess } from '../command.js';
import { scratchFile } from '../data.js';
import { PAPER_MAX_DELAY } from '../paper.js';
import type { Instance, Peer, PeerRun } from './types.js';
import { quality } from '../report.js';

/** clasp's own portfolio for two threads is the paper's choice: one is model-guided, the other core-guided. */
const OPTIONS = ['--parallel-mode=2', '--heuristic=Domain', '--quiet=1', '--outf=2', '--warn=none'];

/** Shows only what a schedule needs. The zero weights keep both costs in the output of any instance. */
const OUTPUT = '#show route/2. #show h/3. #minimize { 0@1,level; 0@0,level }.\n';

interface Witness {
  readonly Value: readonly string[];
  readonly Costs: readonly [delay: number, penalty: number];
}

interface Output {
  readonly Result: string;
  readonly Call: readonly { readonly Witnesses?: readonly Witness[] }[];
}

/** Native clingo-dl with the paper's encoding. Writing its facts, which are preprocessed, is not timed. */
export function clingoDl(program: string, encoding: string, timeoutSeconds: number): Peer {
  const run = ({ scenario }: Instance): PeerRun => {
    const limited = withMaxDelay(scenario, PAPER_MAX_DELAY);
    const facts = scratchFile('facts.lp', writeScenario(limited, 'facts'));
    const args = [encoding, facts, scratchFile('output.lp', OUTPUT), ...OPTIONS];
    const { stdout, stderr, wallSeconds: seconds } = timeProcess(program, args, timeoutSeconds);
    if (seconds >= timeoutSeconds) return { seconds: timeoutSeconds, end: 'timeout' };
    const output = parseOutput(stdout);
    const witness = output?.Call.at(-1)?.Witnesses?.at(-1);
    if (output?.Result !== 'OPTIMUM FOUND' || !witness) {
      console.error(stderr ?? `${program} could not be started.`);
      return { seconds, end: 'failed', note: output?.Result };
    }
    const problem = preprocess(limited);
    const graph = buildPlainGraph(limited, problem);
    const approximated = quality({
      delayMinutes: witness.Costs[0] / delayScale(graph) / 60,
      routePenalty: witness.Costs[1] / scaleFor(scenario.network.sections.map(({ penalty }) => penalty)),
    });
    const verdict = checkSchedule(scenario, toSchedule(witness.Value, limited, problem, graph));
    return { seconds, end: 'finished', verdict, note: `approximated ${approximated}` };
  };
  return { name: 'clingo-dl', objective: 'lexicographic', run };
}

/** A process that runs out of memory leaves its JSON unfinished. */
function parseOutput(stdout: string): Output | undefined {
  try {
    return (JSON.parse(stdout) as Output | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The encoding has one time for each train and height, so a node's time is that of its height. */
function toSchedule(
  atoms: readonly string[],
  scenario: Scenario,
  problem: Problem,
  graph: PlainGraph,
): Schedule {
  const matches = (pattern: RegExp): string[][] =>
    atoms.map((atom) => pattern.exec(atom)).filter((match) => match !== null);
  const used = new Set(matches(/^route\(.*,\((\d+,\d+)\)\)$/).map(([, edge]) => edge));
  const times = new Map(
    matches(/^dl\(\((.*)\),(-?\d+)\)$/).map(([, variable, time]) => [variable, Number(time)]),
  );
  const timeAt = new Map(
    matches(/^h\((.*),(\d+),(\d+)\)$/).map(([, train, node, height]) => [
      Number(node),
      times.get(`${train},${height}`),
    ]),
  );
  const runs = scenario.trains.map(({ id }, train) => {
    const passages: Passage[] = [];
    let entry = NaN;
    // The edges are in topological order, and a section may be cut into two of them.
    for (const { from, to, edge, hasEntry, hasExit } of graph.edges[train]) {
      if (!used.has(`${from.name},${to.name}`)) continue;
      if (hasEntry) entry = timeAt.get(from.name) ?? NaN;
      const section = scenario.network.sections[problem.graph.section[edge]].id;
      if (hasExit) passages.push({ section, entry, exit: timeAt.get(to.name) ?? NaN });
    }
    return { train: id, passages };
  });
  return { runs };
}
