import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { withMaxDelay } from '../../lib/model/max-delay.js';
import type { Scenario } from '../../lib/model/scenario.js';
import { listAt } from '../../lib/preprocess/lists.js';
import { preprocess } from '../../lib/preprocess/preprocess.js';
import { stats } from '../../lib/preprocess/stats.js';
import { smallScenario, withSections, withTrain } from '../check/small-scenario.js';
import { describeShared, sharedPath } from '../support/shared-data.js';

function usableSections(scenario: Scenario) {
  const { graph, bounds } = preprocess(scenario);
  return [...graph.section]
    .filter((_, edge) => bounds.usable[edge])
    .map((i) => scenario.network.sections[i].id);
}

function subsumed(scenario: Scenario) {
  const { resourceSubsumed } = preprocess(scenario);
  return scenario.network.resources.filter((_, i) => resourceSubsumed[i]).map((resource) => resource.id);
}

function areasOf(scenario: Scenario) {
  const { graph, areas } = preprocess(scenario);
  const sectionOf = (use: number) => scenario.network.sections[graph.section[areas.useEdge[use]]].id;
  return Array.from(areas.resource, (_, area) => [...listAt(areas.uses, area)].map(sectionOf).join(' '));
}

const diamond = smallScenario({ 'a-b': '', 'b-d': '', 'b-c': '', 'c-d': '' }, { T: 'a-b b-d b-c c-d' });

describe('pruning and time bounds', () => {
  it('drops the sections that miss a stop', () => {
    const stops = [{ id: 'C', sections: [2], dwell: 0 }];
    expect(usableSections(withTrain(diamond, { stops }))).toEqual(['a-b', 'b-c', 'c-d']);
  });

  it('drops the sections that are too slow for a latest time', () => {
    const end = diamond.network.sections[1].to;
    expect(usableSections(withTrain(diamond, { nodeTimings: [{ node: end, latest: 29 }] }))).toEqual([
      'a-b',
      'b-d',
    ]);
  });

  it('carries limits forwards and backwards', () => {
    const line = smallScenario({ 'a-b': '', 'b-c': '' }, { T: 'a-b b-c' });
    const nodeTimings = [
      { node: 0, earliest: 100 },
      { node: 2, due: 150 },
    ];
    const { bounds } = preprocess(withTrain(line, { nodeTimings, maxDelay: 30 }));
    expect([...bounds.earliest]).toEqual([100, 110, 110, 120]);
    expect([...bounds.latest]).toEqual([160, 170, 170, 180]);
  });
});

describe('subsumption', () => {
  const nested = smallScenario({ 'a-b': 'inner outer twin', 'b-c': 'outer twin' }, { T: 'a-b b-c' });

  it('drops a resource within another, and all but one of equal ones', () => {
    expect(subsumed(nested)).toEqual(['inner', 'twin']);
  });

  it('keeps a resource with a closure', () => {
    expect(subsumed({ ...nested, closures: [{ resource: 0, from: 0, to: 1 }] })).toEqual(['twin']);
  });

  it('keeps a resource that one use blocks for longer', () => {
    const longer = withSections(nested, ({ uses }) => ({
      uses: uses.map((use) => (use.resource === 0 ? { ...use, releaseTime: 6 } : use)),
    }));
    expect(subsumed(longer)).toEqual(['twin']);
  });
});

describe('areas', () => {
  it('joins sections that no route leaves in between', () => {
    expect(areasOf(smallScenario({ 'a-b': 'r', "a-b'": 'r', 'b-c': 'r' }, { T: "a-b a-b' b-c" }))).toEqual([
      "a-b a-b' b-c",
    ]);
  });

  it('starts a new area where some route enters the resource again', () => {
    const layout = { 'a-b': 'r', 'b-c': 'r', "b-c'": '', 'c-d': 'r' };
    expect(areasOf(smallScenario(layout, { T: "a-b b-c b-c' c-d" }))).toEqual(['a-b b-c', 'c-d']);
  });
});

describe('costs', () => {
  it('scales fractional weights and penalties to whole numbers in the right ratio', () => {
    const penalised = withSections(diamond, ({ id }) => ({ penalty: id === 'b-d' ? 0.1 : 0 }));
    const scenario = withTrain(penalised, { nodeTimings: [{ node: 0, due: 0, weight: 0.7 }] });
    const { costs } = preprocess(scenario, 'weighted');
    // 0.7 for 60 seconds against 0.1.
    expect([costs.terms[0].weight, Math.max(...costs.penalty)]).toEqual([7, 60]);
  });
});

describeShared('the counts of the paper', () => {
  it.each([
    ['01', [4, 115, 908, 134, 36, 318, 294]],
    ['02', [58, 530, 15_180, 3132, 2875, 4409, 4371]],
    ['04', [148, 553, 34_461, 6810, 13_745, 9425, 9114]],
  ])('are met for %s', (name, expected) => {
    const { scenario } = readScenario(readFileSync(sharedPath(`data/sbb/${name}.json.gz`)));
    const counts = stats(withMaxDelay(scenario, 900));
    const { trains, resources, resourceUses, resourceAreas, areaConflicts, nodeVariables, heightVariables } =
      counts;
    expect([
      trains,
      resources,
      resourceUses,
      resourceAreas,
      areaConflicts,
      nodeVariables,
      heightVariables,
    ]).toEqual(expected);
  });
});
