import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeRailway } from '../../../lib/formats/railway/write-railway.js';
import {
  applyChanges,
  compileRailway,
  readScenario,
  writeScenario,
  type Railway,
} from '../../../lib/index.js';
import { plainForm } from '../../../lib/formats/id-index.js';
import { nativeSample } from '../samples.js';
import { errorsOf, read, refusal } from '../support.js';
import { EVERY_KEY, fromRoot, LINE, railwayIn } from './support.js';

const SIGNS = [...'aZü7 \t\n\u00a0\u0085\u2028:,#&*!|>\'"“”‘’%@`{}[]-–?\\~.+😀', ': ', ' #', 'at:', 'name:'];
const names = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...SIGNS), minLength: 1, maxLength: 6 }),
    fc.constantFrom(
      'No',
      'yes',
      'null',
      '~',
      '007',
      '1.10',
      '6:00',
      '2,5',
      '<<',
      '---',
      '__proto__',
      'a.csv',
    ),
  )
  .filter((name) => name === name.trim() && plainForm(name) !== '');
const seconds = fc.oneof(fc.nat(200), fc.nat(30_000));
const times = fc.oneof(
  fc.nat(200_000),
  fc.nat(3000).map((minutes) => 60 * minutes),
);
const rules = fc.record(
  { dwell: seconds, clearance: seconds, supplement: fc.double({ min: 0, max: 2, noNaN: true }) },
  { requiredKeys: [], noNullPrototype: true },
);

const railways = fc
  .record({
    words: fc.uniqueArray(names, { minLength: 8, maxLength: 8, selector: plainForm }),
    defaults: rules,
    own: rules,
    time: seconds,
    gap: seconds,
    depart: times,
    back: times,
    km: fc.double({ min: -1000, max: 1000, noNaN: true }).map((km) => km + 0),
    pass: fc.boolean(),
  })
  .map(
    ({
      words: [name, a, b, c, one, two, service, label],
      defaults,
      own,
      time,
      gap,
      depart,
      back,
      km,
      pass,
    }): Railway => ({
      name,
      defaults,
      stations: [
        { name: a, km },
        { name: b, tracks: [{ name: one }, { name: two, platform: false }] },
        { name: c, tracks: 2 },
      ],
      links: [
        { from: a, to: b, time },
        { from: b, to: c, time, derived: pass },
      ],
      categories: [{ name: label, colour: '#00FF7f' }],
      services: [
        {
          name: service,
          label,
          category: label,
          calls: [{ at: a }, { at: b, pass, depart: depart + gap, tracks: [one] }, { at: c }],
          via: [b],
          depart,
          departBy: depart + gap,
          every: gap + 1,
          until: depart + 2 * gap + 2,
          except: [depart + gap + 1],
          return: { name: one, depart: back },
          ...own,
        },
      ],
      closures: [{ link: [a, b], from: back, to: back + gap + 1 }],
    }),
  );

it('reads back any railway, whatever its names and figures, also by way of native JSON', () => {
  const property = fc.property(railways, (railway) => {
    const { scenario } = compileRailway(railway);
    expect(railwayIn(writeScenario(scenario, 'railway'))).toStrictEqual(railway);
    const { network, traffic } = read(writeScenario(scenario, 'native'));
    expect([network.infrastructure, traffic]).toEqual([scenario.network.infrastructure, scenario.traffic]);
  });
  fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 100),
  });
});

it('writes every key as a planner would type it', () => {
  const [remark, , ...lines] = writeRailway(railwayIn(EVERY_KEY)).split('\n');
  expect(remark).toMatch(/^# "derived: yes" marks /);
  expect(lines.join('\n')).toBe(EVERY_KEY);
});

it.each([EVERY_KEY, fromRoot('examples/moorland.yaml')])(
  'keeps all of a railway in native JSON (%#)',
  (text) => {
    const scenario = read(text);
    expect(readScenario(writeScenario(scenario, 'native'))).toEqual({ scenario, warnings: [] });
  },
);

it('checks the railway within native JSON', () => {
  const document = JSON.parse(writeScenario(read(LINE), 'native'));
  document.traffic.services[0].calls[0] = 'Ashbi';
  document.network.infrastructure.links[0].tracks = 0;
  expect(errorsOf(document)).toEqual([
    'network.infrastructure.links[0].tracks: a link has from 1 to 40 tracks',
    'traffic.services[0].calls[0].at: there is no station "Ashbi"; did you mean "Ashby"?',
  ]);
});

it('says so where what-ifs are left out', () => {
  const late = applyChanges(read(LINE), [{ kind: 'delayTrain', train: 'S1', delay: 60 }]);
  expect(writeScenario(late, 'railway')).toMatch(/^# Note: changes that a railway cannot say/);
  expect(writeScenario(read(LINE), 'railway')).toMatch(/^railway: Line/);
});

it('refuses to write what a format cannot hold', () => {
  expect(refusal(() => writeScenario(read(nativeSample()), 'railway'))).toEqual([
    expect.stringContaining('was not made from stations, links and services'),
  ]);
  expect(refusal(() => writeScenario(read(EVERY_KEY), 'facts'))).toContain(
    'the fact format cannot express the clock-face "S1 from Ashby"',
  );
});

it('names the service in an error of a typed railway', () => {
  const railway = { ...railwayIn(LINE), services: [{ name: 'S', calls: [{ at: 'Ashby' }, { at: 'Carr' }] }] };
  expect(() => compileRailway(railway)).toThrow('services[0] (service "S"): needs "depart"');
});
