// A file's faults come together, and none drags others after it.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readSchedule } from '../../lib/formats/index.js';
import { displibSample, factsSample, nativeSample, sbbSample } from './samples.js';
import { errorsOf, read, refusal } from './support.js';

const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8'));

/** The document with each of its values in turn replaced. */
function* withEachReplaced(document: object, wrong: unknown): Generator<[string, string]> {
  const keys: string[] = [];
  JSON.stringify(document, (key, value) => (keys.push(key), value));
  for (let target = 1; target < keys.length; target++) {
    let position = -1;
    yield [keys[target], JSON.stringify(document, (_, value) => (++position === target ? wrong : value))];
  }
}

describe('one fault', () => {
  const end = { train: 'IC1', section: 'a-b' };
  const everyKey = nativeSample({
    network: {
      nodes: [{ id: 'a', place: 'Aach' }],
      sections: [
        {
          from: 'a',
          to: 'b',
          runningTime: 9,
          resources: ['line'],
          releaseTimes: [{ resource: 'line', releaseTime: 5 }],
        },
        { id: 'halt', from: 'b', to: 'c', runningTime: 9 },
      ],
      routes: [{ id: 'main', sections: ['a-b', 'halt'] }],
    },
    train: {
      route: 'main',
      sections: undefined,
      extent: 'graph',
      nodeTimings: [{ node: 'c', oneOffCost: { from: 9, amount: 1 } }],
      sectionTimings: [{ section: 'a-b', dwell: 1 }],
    },
    connections: [
      {
        from: end,
        to: { train: 'IC1', stop: 'halt', event: 'entry' },
        minGap: 1,
      },
      { from: end, to: end, collisionFree: [{ resource: 'line', fromSection: 'a-b', toSection: 'a-b' }] },
    ],
    closures: [{ resource: 'line', from: 5, to: 9 }],
  });

  it.each([
    ['every key', everyKey],
    ['the passing loop', example('passing-loop')],
  ])('is one error, wherever it stands in %s', (_, document) => {
    expect(() => read(document)).not.toThrow();
    for (const [key, text] of withEachReplaced(document, true))
      expect(errorsOf(text), key).toEqual([expect.stringContaining('found true')]);
  });

  it('in a schedule is not taken for another problem', () => {
    const scenario = read(nativeSample());
    const schedule = {
      version: 1,
      runs: [{ train: 'IC1', passages: [{ section: 'a-b', entry: 0, exit: 60 }] }],
    };
    for (const [key, text] of withEachReplaced(schedule, true))
      expect(
        refusal(() => readSchedule(text, scenario)),
        key,
      ).toHaveLength(1);
  });

  it('in the name of a list is not repeated by all that refers to the list', () => {
    const { resources, sections } = nativeSample().network;
    expect(errorsOf({ ...nativeSample(), network: { resorces: resources, sections } })).toEqual([
      'network: unknown key "resorces"; did you mean "resources"?',
    ]);
  });
});

describe('faults of every kind come together', () => {
  it('in a native file', () => {
    const scenario = example('passing-loop');
    const { network, trains } = scenario;
    delete network.sections[3].to;
    trains[0].stops[0].dwel = 3;
    network.sections[1].resources = ['platfrom 1'];
    trains[0].nodeTimings[0].earliest = 'noon';
    network.resources.push({ id: 'west line' });
    network.sections[2].runningTime = -4;
    trains[1].sections.push('west in');
    expect(errorsOf(scenario)).toEqual([
      'network.sections[3]: "to" is missing',
      'trains[0].stops[0]: unknown key "dwel"; did you mean "dwell"?',
      'network.sections[1].resources[0]: unknown resource "platfrom 1"; did you mean "platform 1"?',
      expect.stringContaining('trains[0].nodeTimings[0].earliest: "noon" is not a time'),
      'network.resources[4]: another resource has the id "west line"',
      'network.sections[2]: the running time must be whole seconds from 0 to 100000000, not -4',
      'trains[1]: the sections of train "Westbound" form a cycle: "west out", "west in"',
    ]);
  });

  it('in an SBB file', () => {
    const instance = sbbSample({ requirement: { entry_earliest: 'noon' }, resource: { release_time: -1 } });
    instance.service_intentions[1].id = 1;
    instance.service_intentions[1].section_requirements[0].sequence_number = 0;
    expect(errorsOf(instance)).toEqual([
      expect.stringContaining(
        'service_intentions[0].section_requirements[0].entry_earliest: "noon" is not a time',
      ),
      'service_intentions[1]: another train has the id "1"',
      'resources[0]: the release time must be whole seconds from 0 to 100000000, not -1',
      'service_intentions[1].section_requirements[1]: no route of train "1" passes stop "A" next after stop "B"',
    ]);
  });

  it('in a DISPLIB file', () => {
    expect(errorsOf(displibSample({ first: { start_lb: 'noon' }, second: { min_duration: -1 } }))).toEqual([
      expect.stringContaining('trains[0][0].start_lb: "noon" is not a time'),
      'trains[1][0]: the running time must be whole seconds from 0 to 100000000, not -1',
    ]);
  });

  it('in facts', () => {
    expect(errorsOf(`${factsSample}e(t3,1,0).\nedge(t2,3,2). m((3,2),5).\npotlate(t1,2,noon,180).`)).toEqual([
      'line 6: unknown train t3: there is no fact tl(t3)',
      'line 8: argument 3 of potlate(t1,2,noon,180) must be a whole number',
      'line 1: the sections of train "t2" form a cycle: "(2,3)", "(3,2)"',
    ]);
  });
});
