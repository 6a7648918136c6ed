import { expect, it } from 'vitest';
import { nativeSample } from './samples.js';
import { errorsOf, read } from './support.js';

/** One train over sections such as `ab`, from node a to node b, with a stop on each of the given ones. */
function line(names: string[], stops: string[], train = {}, rest = {}) {
  const sections = names.map((id) => ({ id, from: id[0], to: id[1], runningTime: 1 }));
  return nativeSample({
    network: { sections },
    train: { sections: names, stops: stops.map((id) => ({ id })), ...train },
    ...rest,
  });
}

it('names the sections of a cycle', () => {
  expect(errorsOf(line(['de', 'ab', 'bc', 'cd', 'db'], []))).toEqual([
    'trains[0]: the sections of train "IC1" form a cycle: "cd", "db", "bc"',
  ]);
  expect(errorsOf(line(['aa'], []))).toEqual(['trains[0]: the sections of train "IC1" form a cycle: "aa"']);
});

it('names the stop that no route passes in its turn', () => {
  expect(errorsOf(line(['ab', 'bc', 'bd'], ['ab', 'bc', 'bd']))).toEqual([
    'trains[0].stops[2]: no route of train "IC1" passes stop "bd" next after stop "bc"',
  ]);
  expect(errorsOf(line(['ab', 'bc'], ['bc', 'ab']))).toEqual([
    'trains[0].stops[0]: no route of train "IC1" passes stop "bc" before its other stops',
  ]);
});

it('lets a route pass only one section of a stop', () => {
  const stops = [{ id: 'S', sections: ['ab', 'bc'] }];
  expect(errorsOf(line(['ab', 'bc'], [], { stops }))).toEqual([
    'trains[0].stops[0]: no route of train "IC1" ends after stop "S" without passing a stop again',
  ]);
  expect(read(line(['ab', 'bc'], [], { stops, extent: 'stops' })).trains).toHaveLength(1);
});

it('takes a graph with 2^500 routes', () => {
  const sections = Array.from({ length: 1000 }, (_, id) => ({
    id,
    from: id >> 1,
    to: (id >> 1) + 1,
    runningTime: 1,
  }));
  const train = { sections: sections.map(({ id }) => id), stops: [{ id: 999 }] };
  expect(read(nativeSample({ network: { sections }, train })).trains[0].sections).toHaveLength(1000);
});

it('reports repeats', () => {
  const resources = [{ id: 1 }, { id: '1' }];
  const section = { id: 'x', from: 'a', to: 'b', runningTime: 1 };
  const sections = [{ ...section, resources: [1, 1] }, section];
  const train = { sections: ['x', 'x'], stops: [{ id: 'x' }, { id: 'x' }] };
  expect(errorsOf(nativeSample({ network: { resources, sections }, train }))).toEqual([
    'network.sections[1]: another section has the id "x"',
    'network.resources[1]: another resource has the id "1"',
    'trains[0].stops[1]: another stop has the id "x"',
    'network.sections[0]: resource "1" is listed twice',
    'trains[0]: section "x" is listed twice',
    'trains[0].stops[1]: section "x" already belongs to a stop of train "IC1"',
  ]);
});

it("reports what does not lie on the train's sections", () => {
  const train = { sections: ['ab'], nodeTimings: [{ node: 'c' }], sectionTimings: [{ section: 'bc' }] };
  const collisionFree = [{ resource: 'line', fromSection: 'ab', toSection: 'bc' }];
  const connections = [
    { from: { train: 'IC1', section: 'bc' }, to: { train: 'IC1', section: 'ab' }, collisionFree },
  ];
  const foreign = 'section "bc" is not among the sections of train "IC1"';
  expect(errorsOf(line(['ab', 'bc'], ['bc'], train, { connections }))).toEqual([
    `connections[0]: ${foreign}`,
    'connections[0]: section "ab" does not use the collision-free resource "line"',
    `connections[0]: ${foreign}`,
    `trains[0].stops[0]: ${foreign}`,
    `trains[0].sectionTimings[0]: ${foreign}`,
    'trains[0].nodeTimings[0]: no section of train "IC1" touches node "c"',
  ]);
});

it('reports a train with nowhere to run', () => {
  expect(errorsOf(line([], [], { extent: 'stops' }))).toEqual([
    'trains[0]: train "IC1" has no sections',
    'trains[0]: train "IC1" runs from its first stop to its last, but has no stops',
  ]);
});

it('reports values out of range', () => {
  const sections = [{ id: 'x', from: 'a', to: 'b', runningTime: 1.5, penalty: -1 }];
  const train = { sections: ['x'], maxDelay: 1e9, stops: [{ id: 'x', exit: { due: 0, weight: 0.1234567 } }] };
  const closures = [{ resource: 'line', from: '23:00', to: '1:00' }];
  expect(errorsOf(nativeSample({ network: { sections }, train, closures, delayUnit: 0 }))).toEqual([
    'delayUnit: the delay unit must be whole seconds from 1 to 100000000, not 0',
    'network.sections[0]: the running time must be whole seconds from 0 to 100000000, not 1.5',
    'network.sections[0]: the penalty must be from 0 to 1000000000, not -1',
    'trains[0]: the greatest delay must be whole seconds from 0 to 100000000, not 1000000000',
    'trains[0].stops[0]: the weight may have at most 6 decimals, but is 0.1234567',
    'closures[0]: the closure must end after it begins; past midnight, write 24:00 and on',
  ]);
});

it('leaves a window that cannot be met to the solver', () => {
  const stops = [{ id: 'ab', entry: { earliest: 100, latest: 50 } }];
  expect(read(line(['ab'], [], { stops })).trains[0].stops[0].entry).toEqual({ earliest: 100, latest: 50 });
});
