import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import type { Id } from '../../lib/store/ids.js';
import type { Json } from '../support/stack.js';
import { useApi } from './in-process.js';
import { clientOf } from './planning-support.js';
import { passingLoop, shuttle } from './scenarios.js';

const api = useApi();
const { mutate, look } = clientOf(api);
const imported = async (file: string | Buffer) => mutate('scenarioImport', await api.send(file));
const stored = (id: string) => api.s3.store.loadScenario(id as Id<'scenario'>);
const TABLE = 'Train,Station,Arrival,Departure\nR1,Ashby,,6:00\nR1,Bexley,6:05,6:06\nR1,Carr,6:10,\n';

let scenarioId: string;
beforeEach(async () => {
  scenarioId = (await imported(shuttle)).scenario.id;
});

describe('a railway', () => {
  it('is stored whole', async () => {
    expect(await stored(scenarioId)).toMatchObject(readScenario(shuttle).scenario);
  });

  it('has stations and links, with the rules in force', async () => {
    const { format, network } = await look(
      'scenario',
      scenarioId,
      `format network {
        stations(first: 1) { totalCount nodes { name km lat lon derived clearanceSeconds dwellSeconds } }
        station(name: "Bexley") { clearanceSeconds tracks { name platform resource { id } } }
        links { nodes { from { name } to { name } km runningSeconds headwaySeconds clearanceSeconds tracks { resource { id } } } }
        section(id: "Bexley → Ashby") { uses { headwaySeconds } }
      }`,
    );
    expect(format).toBe('RAILWAY');
    expect(network.stations).toEqual({
      totalCount: 3,
      nodes: [
        {
          name: 'Ashby',
          km: 0,
          lat: 53.5,
          lon: -1.5,
          derived: false,
          clearanceSeconds: 30,
          dwellSeconds: 60,
        },
      ],
    });
    expect(network.station).toEqual({
      clearanceSeconds: 45,
      tracks: ['1', '2a', 'loop'].map((name) => ({
        name,
        platform: name !== 'loop',
        resource: { id: `Bexley track ${name}` },
      })),
    });
    expect(
      network.links.nodes.map(({ from, to, tracks, ...figures }: Json) => [
        from.name,
        to.name,
        ...Object.values(figures),
        ...tracks.map(({ resource }: Json) => resource.id),
      ]),
    ).toEqual([
      ['Ashby', 'Bexley', 7.5, 300, 180, 30, 'Ashby → Bexley', 'Bexley → Ashby'],
      ['Bexley', 'Carr', null, 240, 120, 30, 'Bexley – Carr'],
    ]);
    expect(network.section).toEqual({ uses: [{ headwaySeconds: 180 }] });
  });

  it('has services, with their planned times and their trains', async () => {
    const { services, train } = await look(
      'scenario',
      scenarioId,
      `services { nodes { name isReturn everySeconds untilTime clockFace trains { nodes { id } }
        calls { nodes { station { name } stops arrivalTime departureTime } } } }
      train(id: "S 07:30") { line category colour clockFace service { colour from { name } to { name } } }`,
    );
    const callText = ({ station, stops, arrivalTime, departureTime }: Json) =>
      `${station.name} ${stops ? arrivalTime : 'pass'} ${departureTime}`;
    expect(
      services.nodes.map(({ trains, calls, ...own }: Json) => [
        Object.values(own),
        trains.nodes.map(({ id }: Json) => id).join(', '),
        calls.nodes.map(callText).join(', '),
      ]),
    ).toEqual([
      [
        ['S', false, 3600, '08:00:00', true],
        'S 06:00, S 07:00, S 08:00',
        'Ashby 06:00:00 06:00:00, Bexley 06:05:00 06:06:00, Carr 06:10:00 06:10:00',
      ],
      [
        ['S', true, 3600, '08:30:00', true],
        'S 06:30, S 07:30, S 08:30',
        'Carr 06:30:00 06:30:00, Bexley 06:34:00 06:35:00, Ashby 06:40:00 06:40:00',
      ],
      [
        ['Stone', false, null, null, false],
        'Stone',
        'Carr 06:45:00 06:45:00, Bexley pass 06:49:00, Ashby 06:54:00 06:54:00',
      ],
    ]);
    expect(train).toEqual({
      line: 'S',
      category: 'local',
      colour: '#1a8038',
      clockFace: true,
      service: { colour: '#1a8038', from: { name: 'Carr' }, to: { name: 'Ashby' } },
    });
  });

  it('counts its lists towards the cost of a query', async () => {
    const { scenario } = await imported(shuttle.replace('every: 1 h', 'every: 10 s'));
    const trains = 'trains(first: 1000)';
    const { errors } = await api.execute(
      `{ scenario(id: "${scenario.id}") { ${trains} { nodes { service { ${trains} { nodes { id } } } } } } }`,
    );
    expect(errors[0].extensions.code).toBe('QUERY_TOO_COSTLY');
  });

  it('is downloaded as a file that reads back the same', async () => {
    const { url } = await look('scenario', scenarioId, 'url: downloadUrl(format: RAILWAY)');
    expect(readScenario(await (await fetch(url)).text()).scenario).toEqual(readScenario(shuttle).scenario);
  });

  it('is not found in a scenario of sections', async () => {
    const { id } = (await imported(passingLoop)).scenario;
    const { data, errors } = await api.execute(`{ scenario(id: "${id}") {
      downloadUrl(format: RAILWAY) services { totalCount } train(id: "Eastbound") { service { name } line }
      network { stations { totalCount } links { totalCount } } } }`);
    const none = { totalCount: 0 };
    expect(data.scenario).toEqual({
      downloadUrl: null,
      services: none,
      train: { service: null, line: null },
      network: { stations: none, links: none },
    });
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/railway/), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });
});

describe.each([
  ['text', (text: string) => text],
  ['an upload', (text: string) => Buffer.from(text)],
])('an import from %s', (_, asFile) => {
  const faultsOf = async (text: string) =>
    (await imported(asFile(text))).userErrors.map(({ code, message }: Json) => `${code} ${message}`);

  it('derives the line from a table', async () => {
    const { id } = (await imported(asFile(TABLE))).scenario;
    expect(await look('scenario', id, 'network { links { nodes { to { name } derived } } }')).toEqual({
      network: { links: { nodes: ['Bexley', 'Carr'].map((name) => ({ to: { name }, derived: true })) } },
    });
  });

  it('gives the line of a fault', async () => {
    expect(await faultsOf(shuttle.replace('to: Carr', 'to: Car'))).toEqual([
      expect.stringMatching(/^INVALID_FILE .*line 8.*"Car".*"Carr"/),
    ]);
    expect(await faultsOf(TABLE.replace('6:05', '6:65'))).toEqual([
      expect.stringMatching(/^INVALID_FILE row 3, column C: "6:65"/),
    ]);
  });

  it("never reads a table from the server's disk", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'signalbox-table-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'table.csv');
    writeFileSync(path, TABLE);
    for (const name of [path, relative('.', path)]) {
      const text = `${shuttle}  - table: ${name}\n`;
      expect(readScenario(text, { readTable: () => TABLE }).scenario.trains.at(-1)?.id).toBe('R1');
      expect(await faultsOf(text)).toEqual([expect.stringContaining('other files are not read here')]);
    }
  });

  it('refuses what would expand beyond the limits', async () => {
    expect(await faultsOf(shuttle.replace('every: 1 h, until: 8:00', 'every: 1 s, until: 6:00+365'))).toEqual(
      [expect.stringContaining('the limit is 100,000')],
    );
    const levels = Array.from({ length: 30 }, (_, n) => `  - &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`);
    expect(await faultsOf(`${shuttle}  - &a0 [x]\n${levels.join('')}`)).toEqual([
      expect.stringMatching(/^INVALID_FILE .*alias/),
    ]);
  });
});

describe('railwayCreate', () => {
  const calls = (...names: string[]) => names.map((at) => ({ at }));
  const input = {
    name: 'Shuttle',
    stations: [
      { name: 'Ashby', tracks: 2, km: 0, lat: 53.5, lon: -1.5 },
      {
        name: 'Bexley',
        namedTracks: [{ name: '1' }, { name: '2a' }, { name: 'loop', platform: false }],
        clearance: 45,
      },
      { name: 'Carr', tracks: 2, namedTracks: null },
    ],
    links: [
      { from: 'Ashby', to: 'Bexley', time: 'PT5M', tracks: 2, headway: '0:03:00', km: 7.5 },
      { from: 'Bexley', to: 'Carr', time: 240 },
    ],
    categories: [{ name: 'local', colour: '#1a8038' }],
    services: [
      {
        name: 'S',
        category: 'local',
        calls: calls('Ashby', 'Bexley', 'Carr'),
        depart: '6:00',
        every: 3600,
        until: '8:00',
        return: { depart: '6:30' },
      },
      { name: 'Stone', calls: calls('Carr', 'Ashby'), depart: 24_300, weight: 0.2 },
    ],
  };

  it('makes the same scenario as the file', async () => {
    const { scenario } = await mutate('railwayCreate', {
      ...input,
      defaults: { dwell: 'PT2M', supplement: 0.05 },
      turnarounds: [{ at: 'Carr', from: 'S', to: 'S', time: 'PT6M', siding: true }],
      connections: [{ at: 'Carr', from: 'S', to: 'Stone', within: 'PT1H' }],
      closures: [{ link: ['Carr', 'Bexley'], from: '9:00', to: '9:30' }],
    });
    const file = `${shuttle}defaults: { dwell: 2 min, supplement: 5 % }
turnarounds: [{ at: Carr, from: S, to: S, time: 6 min, siding: yes }]
connections: [{ at: Carr, from: S, to: Stone, within: 1 h }]
closures: [{ link: [Carr, Bexley], from: 9:00, to: 9:30 }]`;
    expect(await stored(scenario.id)).toMatchObject(readScenario(file).scenario);
  });

  const service = (changes: object) => ({ services: [{ ...input.services[0], ...changes }] });
  const station = (added: object) => ({ stations: [...input.stations, { name: 'Dale', ...added }] });
  it.each([
    [{ name: '' }, 'name', 'must have 1 to 200'],
    [{ date: '2030-02-30' }, 'date', 'is not a date'],
    [service({ calls: calls('Ashby', 'Car') }), 'services.0.calls.1.at', '"Carr"'],
    [service({ except: ['7:00', 'noon'] }), 'services.0.except.1', 'is not a time'],
    [service({ depart: ['6:00'] }), 'services.0.depart', 'must be text or a number'],
    [
      service({ return: { depart: '6:30', until: '5:00' } }),
      'services.0.return.until',
      'before the departure',
    ],
    [service({ every: 1, until: 31_536_000 }), 'services.0', 'the limit is 100,000'],
    [
      station({ namedTracks: [{ name: 'a' }, { name: 'a' }] }),
      'stations.3.namedTracks.1.name',
      'another track',
    ],
    [station({ tracks: 1, namedTracks: [{ name: 'a' }] }), 'stations.3', 'not both'],
    [{ closures: [{ link: ['Ashby'], from: 0, to: 1 }] }, 'closures.0.link', 'two stations'],
  ])('points at the fault in %j', async (changes, path, words) => {
    expect((await mutate('railwayCreate', { ...input, ...changes })).userErrors).toEqual([
      {
        code: 'INVALID_ARGUMENT',
        path: ['input', ...path.split('.')],
        message: expect.stringContaining(words),
      },
    ]);
  });
});

describe('a change to a railway', () => {
  const railwayFile = async (id: string) =>
    (await fetch((await look('scenario', id, 'url: downloadUrl(format: RAILWAY)')).url)).text();
  const span = { from: '7:00', to: '7:20' };

  it('names links, tracks and services, and goes into the railway file', async () => {
    const changes = [
      { closeLink: { between: ['Carr', 'Bexley'], ...span } },
      { closeStation: { station: 'Bexley', track: '2a', ...span } },
      { moveService: { service: 'S', towards: 'Ashby', shift: '-PT5M' } },
      { cancelService: { service: 'Stone' } },
      { addTrain: { from: 'Ashby', to: 'Bexley', departure: '9:00', category: 'local' } },
    ];
    const { scenario } = await mutate(
      'scenarioChange',
      { scenarioId, changes },
      `scenario { id change network { id } parent { network { id } } closures { nodes { resource { id } } }
        moved: train(id: "S 06:30") { service { calls(first: 1) { nodes { departureTime } } } }
        added: train(id: "extra-1") { colour } cancelled: train(id: "Stone") { id } }`,
    );
    expect(scenario).toMatchObject({
      change:
        'Closed the line between "Carr" and "Bexley". Closed track "2a" of "Bexley". ' +
        'Moved service "S" towards "Ashby" 5 min earlier. Cancelled service "Stone". ' +
        'Added a train from "Ashby" to "Bexley".',
      network: scenario.parent.network,
      closures: { nodes: [{ resource: { id: 'Bexley – Carr' } }, { resource: { id: 'Bexley track 2a' } }] },
      moved: { service: { calls: { nodes: [{ departureTime: '06:25:00' }] } } },
      added: { colour: '#1a8038' },
      cancelled: null,
    });
    const file = await railwayFile(scenario.id);
    expect(file).toMatch(/^railway: /);
    expect(readScenario(file).scenario.closures).toHaveLength(2);
  });

  it("gives a train that reverses a network of its own, and leaves the parent's alone", async () => {
    const addTrain = { from: 'Ashby', via: ['Carr'], to: 'Bexley', departure: '9:00' };
    const { scenario } = await mutate('scenarioChange', { scenarioId, changes: [{ addTrain }] });
    const [parent, child] = await Promise.all([scenarioId, scenario.id].map(stored));
    expect(parent.network).toEqual(readScenario(shuttle).scenario.network);
    expect(child.network.infrastructure).toEqual(parent.network.infrastructure);
    expect(child.trains.at(-1)!.sections.map((at) => child.network.sections[at].id)).toContain(
      'Bexley track 1 (visit 2)',
    );
  });

  it.each([
    ['closeLink', { between: ['Bexley', 'Car'], ...span }, 'between', '"Carr"'],
    ['closeStation', { station: 'Bexley', track: '2', ...span }, 'track', '"2a"'],
    ['moveService', { service: 'Ston', shift: 60 }, 'service', '"Stone"'],
  ])('points at the fault in %s', async (kind, change, field, hint) => {
    const { userErrors } = await mutate('scenarioChange', { scenarioId, changes: [{ [kind]: change }] });
    expect(userErrors).toMatchObject([
      { path: ['input', 'changes', '0', kind, field], message: expect.stringContaining(hint) },
    ]);
  });

  it('is refused where compiling a large railway for each change would take too long', async () => {
    const large = shuttle
      .replace('every: 1 h', 'every: 10 s')
      .replaceAll(/(Ashby|Carr), tracks: 2/g, '$1, tracks: 100');
    const changes = Array(40).fill({ moveService: { service: 'Stone', shift: 60 } });
    const input = { scenarioId: (await imported(large)).scenario.id, changes };
    expect((await mutate('scenarioChange', input)).userErrors).toMatchObject([
      { path: ['input', 'changes'], message: expect.stringContaining('at most 33 at once') },
    ]);
  });

  const ends = { from: { train: 'S 06:00', stop: 'Carr' }, to: { train: 'Stone', stop: 'Carr' } };
  it.each([
    ['trainUpdate', { trainId: 'Stone', changes: { maxDelay: 60 } }],
    ['trainRemove', { trainId: 'S 06:00' }],
    ['trainAdd', { train: { id: 'Light engine', sections: ['Ashby → Bexley'] } }],
    ['connectionAdd', { connection: { ...ends, minGap: 60 } }],
    ['closureAdd', { closure: { resource: 'Bexley – Carr', ...span } }],
    ['scenarioChange', { changes: [{ delayTrain: { train: 'S 07:00', delay: 60 } }] }],
  ])('by %s keeps the services, and the railway file says that it lacks the change', async (field, input) => {
    const { scenario } = await mutate(
      field,
      { scenarioId, ...input },
      'scenario { id services { totalCount } }',
    );
    expect(scenario.services.totalCount).toBe(3);
    expect(await railwayFile(scenario.id)).toMatch(/^# Note: .* not in the railway file/);
  });

  it('takes a train that is edited off its clock-face, and no other', async () => {
    const { scenario } = await mutate(
      'trainUpdate',
      { scenarioId, trainId: 'S 07:00', changes: { maxDelay: 60 } },
      'scenario { services(first: 1) { nodes { trains { nodes { clockFace } } } } }',
    );
    expect(scenario.services.nodes[0].trains.nodes.map(({ clockFace }: Json) => clockFace)).toEqual([
      true,
      false,
      true,
    ]);
  });
});
