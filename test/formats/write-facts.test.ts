import { expect, it } from 'vitest';
import { writeScenario } from '../../lib/formats/index.js';
import { InputError } from '../../lib/model/input-error.js';
import type { Scenario } from '../../lib/model/scenario.js';
import { exhaustiveOptimum } from '../support/exhaustive.js';
import { randomScenario } from '../support/random-scenario.js';
import { nativeSample, sbbSample } from './samples.js';
import { read, refusal } from './support.js';

const factsOf = (input: object) => writeScenario(read(input), 'facts').split('\n');
const named = (facts: string[], pattern: RegExp) => facts.filter((fact) => pattern.test(fact)).join(' ');

it("writes all that the paper's encoding needs", () => {
  const stops = [{ id: 'halt', entry: { due: 100, weight: 0.5 } }];
  const facts = factsOf(
    nativeSample({ train: { stops, maxDelay: 400, nodeTimings: [{ node: 'c', latest: 900 }] } }),
  );
  expect(named(facts, /^(e|l|start|end|set)\(/)).toBe(
    'e("IC1",1,0). l("IC1",1,440). start("IC1",1). e("IC1",2,60). l("IC1",2,500). ' +
      'e("IC1",3,90). l("IC1",3,900). end("IC1",3). set("IC1",(1,2)). set("IC1",(2,3)).',
  );
  expect(named(facts, /^(due|potlate)\(/)).toBe(
    'due("IC1",2,100,"0.5"). potlate("IC1",2,101,5). potlate("IC1",2,280,895). potlate("IC1",2,460,900).',
  );
  expect(named(facts, /ra\("IC1","line"/)).toBe(
    'ra("IC1","line",0,(1,2)). e_ra("IC1","line",0,0). l_ra("IC1","line",0,500).',
  );
});

it('sets only the edges that every route has, and scales penalties', () => {
  const facts = factsOf(sbbSample());
  expect(named(facts, /^(set\("1"|penalty)/)).toBe(
    'penalty_scale(10). set("1",(1,2)). penalty((2,4),1). penalty((6,8),1).',
  );
});

it("keeps a user's text inside quotes", () => {
  const id = 'x\\"). #script (lua) *%\n% #end.';
  const text = writeScenario(read(nativeSample({ name: id, train: { id } })), 'facts');
  const { name, trains } = read(text);
  expect([name, trains[0].id]).toEqual([id, id]);
});

it('refuses by name what the format cannot express', () => {
  const releaseTimes = [{ resource: 'line', releaseTime: 5 }];
  const sections = [{ id: 'halt', from: 'a', to: 'b', runningTime: 1, resources: ['line'], releaseTimes }];
  const closures = [{ resource: 'line', from: 0, to: 10 }];
  const sample = nativeSample({
    network: { sections },
    train: { sections: ['halt'] },
    closures,
    instantSwaps: false,
  });
  expect(refusal(() => factsOf(sample))).toEqual([
    'the fact format cannot express a ban on instant swaps',
    'the fact format cannot express the closure of resource "line"',
    'the fact format cannot express the release time that section "halt" sets for resource "line"',
  ]);
});

it('refuses a chain of shared tracks', () => {
  const trains = ['A', 'B', 'C'].map((id) => ({ id, sections: ['halt'] }));
  const connections = ['A', 'C'].map((train) => ({
    from: { train, section: 'halt' },
    to: { train: 'B', section: 'halt' },
    sharesTrack: true,
  }));
  expect(refusal(() => factsOf(nativeSample({ trains, connections })))).toEqual([
    'the fact format cannot express the chain of shared tracks that exempts trains "A" and "C" from each other on resource "platform"',
  ]);
});

function expressible(scenario: Scenario): Scenario {
  const sections = scenario.network.sections.map((section) => ({
    ...section,
    uses: section.uses.map(({ resource }) => ({ resource })),
  }));
  return { ...scenario, network: { ...scenario.network, sections }, closures: [], instantSwaps: true };
}

it('lets no train slip through the middle node of a parallel section', () => {
  const sections = [
    { id: 'other', from: 'a', to: 'b', runningTime: 0, penalty: 1 },
    { id: 'halt', from: 'a', to: 'b', runningTime: 0, resources: ['platform'] },
    { id: 'onward', from: 'b', to: 'c', runningTime: 10, resources: ['line'] },
  ];
  const at = (node: string, time: number) => ({ node, earliest: time, latest: time });
  const trains = [
    { id: 'standing', sections: ['other', 'halt', 'onward'], nodeTimings: [at('a', 0)] },
    { id: 'ahead', sections: ['onward'], nodeTimings: [at('b', 0)] },
    { id: 'passing', sections: ['other', 'halt'], nodeTimings: [at('a', 5), at('b', 5)] },
  ];
  const exported = read(factsOf(nativeSample({ network: { sections }, trains })).join('\n'));
  expect(exhaustiveOptimum(exported, 'lexicographic')?.routePenalty).toBe(1);
});

it('reads back to the same optimum', () => {
  const seeds = Number(process.env.FUZZ_RUNS ?? 200);
  const costOf = (scenario: Scenario) => {
    const best = exhaustiveOptimum(scenario, scenario.objective);
    const figures =
      scenario.objective === 'weighted' ? [best?.objective] : [best?.delayMinutes, best?.routePenalty];
    return figures.map((figure) => figure?.toFixed(6));
  };
  let compared = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const scenario = expressible(randomScenario(seed));
    let text: string;
    try {
      text = writeScenario(scenario, 'facts');
    } catch (error) {
      if (error instanceof InputError && error.message.includes('chain of shared tracks')) continue;
      throw error;
    }
    expect(costOf(read(text)), `seed ${seed}`).toEqual(costOf(scenario));
    compared++;
  }
  expect(compared).toBeGreaterThan(seeds * 0.8);
});
