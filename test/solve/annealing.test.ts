// The improver by itself, on problems so small that a proof would end a solve before its first move.
import { describe, expect, it } from 'vitest';
import { validate, type Scenario, type Schedule } from '../../lib/index.js';
import { withPins } from '../../lib/model/pins.js';
import { withJustInTimeStarts } from '../../lib/preprocess/just-in-time.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { Annealer } from '../../lib/solve/insertion/annealer.js';
import { Inserter } from '../../lib/solve/insertion/inserter.js';
import { construct } from '../../lib/solve/insertion/construct.js';
import { Moves } from '../../lib/solve/insertion/moves.js';
import { OrderGraph } from '../../lib/solve/order-graph/order-graph.js';
import { pathIn } from '../../lib/solve/order-graph/paths.js';
import { Random } from '../../lib/solve/random.js';
import { toSchedule } from '../../lib/solve/schedules.js';
import { totalCost } from '../../lib/solve/timetable/path.js';
import { Placer } from '../../lib/solve/timetable/placer.js';
import { sideBySide } from '../../bench/country/copies.js';
import { Dice } from '../support/dice.js';
import { exhaustiveSearch } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { runsOr, seeds } from '../support/seeds.js';
import { randomLine } from './random-line.js';

const RUNS = runsOr(300);

function placerOf(scenario: Scenario, baseline?: Schedule): Placer | undefined {
  const placer = new Placer(withJustInTimeStarts(preprocess(scenario, scenario.objective, baseline)));
  return placer.alone.length === scenario.trains.length ? placer : undefined;
}

/** Takes every move that comes off, and holds each schedule against the checker. Returns the last, and their number. */
function walk(seed: number, scenario: Scenario, baseline?: Schedule): { steps: number; schedule?: Schedule } {
  const placer = placerOf(scenario, baseline);
  if (!placer) return { steps: 0 };
  const graph = new OrderGraph(placer.problem);
  const inserter = new Inserter(graph, placer.alone);
  if (!construct(inserter, placer.byDeparture(), () => false)) return { steps: 0 };
  const moves = new Moves(inserter, new Random(seed));
  let [steps, schedule] = [0, undefined as Schedule | undefined];
  for (let move = 0; move < 30; move++) {
    const paths = placer.allTrains.map((train) => pathIn(graph, train));
    schedule = toSchedule(scenario, placer.problem, paths);
    expect([seed, move, validate(scenario, schedule).violations]).toEqual([seed, move, []]);
    // A train that has found its run of the baseline again by chance still counts as changed.
    const uncounted = graph.cost - totalCost(paths);
    expect([
      seed,
      move,
      uncounted >= 0,
      uncounted % (placer.problem.costs.scale.changeCost || Infinity),
    ]).toEqual([seed, move, true, 0]);
    if (moves.make(placer.allTrains, Infinity)) steps++;
    graph.journal.commit();
  }
  return { steps, schedule };
}

describe('moves', () => {
  it('keep a schedule valid and its cost exact, also beside a baseline with pins', () => {
    const counts = { steps: 0, replanned: 0 };
    for (const seed of seeds(RUNS)) {
      const scenario = seed % 5 === 0 ? randomLine(seed) : randomScenario(seed);
      const { steps, schedule: baseline } = walk(seed, scenario);
      counts.steps += steps;
      if (!baseline) continue;
      const dice = new Dice(seed);
      const before = dice.pick(dice.pick(baseline.runs).passages).entry;
      const pins = dice.pick([{}, { before }, { trains: [dice.pick(baseline.runs).train] }]);
      const closure = {
        resource: dice.between(0, scenario.network.resources.length - 1),
        from: before + 1,
        to: before + 9,
      };
      const changed = { ...scenario, closures: [...scenario.closures, closure] };
      counts.replanned += walk(seed, withPins(changed, baseline, pins), baseline).steps;
    }
    expect(Math.min(counts.steps, counts.replanned)).toBeGreaterThan(5 * RUNS);
  });

  it('take no more work in a scenario a hundred times as large', () => {
    const workOfMoves = (copies: number) => {
      const placer = placerOf(sideBySide(Array<Scenario>(copies).fill(randomLine(2))))!;
      const inserter = new Inserter(new OrderGraph(placer.problem), placer.alone);
      expect(construct(inserter, placer.byDeparture(), () => false)).toBe(true);
      const [moves, before] = [new Moves(inserter, new Random(0)), inserter.work];
      for (let move = 0; move < 2000; move++) {
        moves.make(placer.allTrains, inserter.graph.cost);
        inserter.graph.journal.undoTo(0);
      }
      return inserter.work - before;
    };
    expect(workOfMoves(100) / workOfMoves(1)).toBeLessThan(1.3);
  });
});

it('annealing alone finds the optimum of nearly all small problems', () => {
  const counts = { feasible: 0, optimal: 0 };
  for (const seed of seeds(RUNS / 2)) {
    const scenario = randomScenario(seed);
    const best = exhaustiveSearch(scenario, scenario.objective);
    if (!best) continue;
    counts.feasible++;
    const placer = placerOf(scenario)!;
    const annealer = new Annealer(placer.problem, placer.alone, new Random(seed));
    if (!annealer.construct(placer.byDeparture(), () => false)) continue;
    for (let round = 0; round < 4; round++) annealer.advance(() => false);
    const { valid, score } = validate(scenario, toSchedule(scenario, placer.problem, annealer.bestPaths()));
    expect([seed, valid]).toEqual([seed, true]);
    const figures =
      scenario.objective === 'weighted'
        ? (['objective'] as const)
        : (['delayMinutes', 'routePenalty'] as const);
    if (figures.every((name) => Math.abs(score[name] - best.score[name]) < 1e-7)) counts.optimal++;
  }
  expect(counts.optimal).toBeGreaterThanOrEqual(0.85 * counts.feasible);
});
