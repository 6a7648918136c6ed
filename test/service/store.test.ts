import { describe, expect, it } from 'vitest';
import { readScenario } from '../../lib/formats/index.js';
import { ObjectTooLargeError } from '../../lib/store/bucket.js';
import { newId, parseId } from '../../lib/store/ids.js';
import { keys } from '../../lib/store/keys.js';
import { Store } from '../../lib/store/store.js';
import { useS3 } from '../support/stack-store.js';
import { bottleneck, passingLoop, storeScenario } from './scenarios.js';

const s3 = useS3();
const emptyNetwork = { nodes: [], sections: [], resources: [] };

describe('a record', () => {
  it('loses none of several updates made at once', async () => {
    const { id } = await s3.store.addNetwork('', emptyNetwork);
    const add = (letter: string) =>
      s3.store.networks.update(id, (record) => ({ ...record, name: record.name + letter }));
    await Promise.all([...'abcdef'].map(add));
    expect([...(await s3.store.networks.read(id))!.name].sort().join('')).toBe('abcdef');
  });

  it.each([409, 500, 503])('is created and updated although S3 answers %i', async (status) => {
    const record = { id: newId('network'), name: 'old', createdAt: '' };
    s3.refusals = [status, status];
    expect(await s3.store.networks.create(record, ['all'])).toBe(true);
    s3.refusals = [status, status];
    await s3.store.networks.update(record.id, (current) => ({ ...current, name: 'new' }));
    expect(s3.refusals).toEqual([]);
    expect(await s3.store.networks.read(record.id)).toEqual({ ...record, name: 'new' });
  });

  it('is not brought back by an update once it is gone', async () => {
    const { id } = await s3.store.addNetwork('old', emptyNetwork);
    const key = keys.record('network', id);
    const { etag } = (await s3.bucket.read(key))!;
    await s3.bucket.delete(key);
    expect(await s3.bucket.replace(key, '{}', etag)).toBe(false);
    expect(await s3.store.networks.update(id, (record) => ({ ...record }))).toBeUndefined();
  });

  it('is refused if a later release wrote it', async () => {
    const id = newId('solve');
    await s3.bucket.create(keys.record('solve', id), '{"format":"solve-record","version":99,"data":{}}');
    await expect(s3.store.solves.read(id)).rejects.toThrow('Cannot read solve-record version 99');
  });
});

describe('a list', () => {
  it('pages past 1,000 entries, at one request for a page', async () => {
    const ids = Array.from({ length: 1010 }, () => newId('solve')).sort();
    for (const id of ids) await s3.bucket.create(keys.list('solve', 'all') + id, '{}');
    expect(await s3.store.solves.list('all')).toEqual(ids);
    expect(await s3.store.solves.list('all', 1001, ids[2])).toEqual(ids.slice(3, 1004));
    s3.requests = [];
    expect(await s3.store.solves.list('all', 5, ids[1000])).toEqual(ids.slice(1001, 1006));
    expect(s3.requests).toHaveLength(1);
  });
});

describe('a scenario', () => {
  it('comes back as it went in, with shared lists of sections still shared', async () => {
    const read = readScenario(passingLoop).scenario;
    const original = { ...read, trains: [...read.trains, { ...read.trains[0], id: 'Twin' }] };
    const { network, ...rest } = original;
    const { id } = await s3.store.addScenario(rest, (await s3.store.addNetwork('', network)).id);
    const loaded = await s3.store.loadScenario(id);
    expect(loaded).toMatchObject(JSON.parse(JSON.stringify(original)));
    expect(loaded.trains[2].sections).toBe(loaded.trains[0].sections);
  });

  it('is cached only if it fits the bound', async () => {
    const store = new Store(s3.bucket, { cacheBytes: 4000 });
    const readsOnSecondLoad = async (text: string) => {
      const { id } = await storeScenario(store, text);
      await store.loadScenario(id);
      s3.requests = [];
      await store.loadScenario(id);
      return s3.requests.length;
    };
    expect(await readsOnSecondLoad(passingLoop)).toBe(0);
    expect(await readsOnSecondLoad(bottleneck)).toBe(2);
  });
});

it('refuses an upload above the limit', async () => {
  const { id, url } = await s3.store.transfers.createUpload();
  await fetch(url, { method: 'PUT', body: 'x'.repeat(1_000_000) });
  await expect(s3.store.transfers.readUpload(id, 999_999)).rejects.toThrow(ObjectTooLargeError);
  expect(await s3.store.transfers.readUpload(id, 1_000_000)).toHaveLength(1_000_000);
});

it('takes only its own ids, of the right kind', () => {
  const id = newId('solve');
  expect(parseId('solve', id)).toBe(id);
  for (const text of ['', `../${id}`, `${id}/x`, `${id}\n`, newId('scenario')]) {
    expect(parseId('solve', text)).toBeUndefined();
  }
});
