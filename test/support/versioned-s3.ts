import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

interface Version {
  readonly key: string;
  readonly id: string;
  readonly time: string;
  /** A delete marker has none. */
  readonly body?: Buffer;
}

/** Small, so that a key's versions straddle pages. */
const PAGE = 7;

/** As much of a versioned bucket as the store and the restore script use. fauxqs has no versions. */
export async function startVersionedS3() {
  /** Newest first. */
  let versions: Version[] = [];
  let count = 0;
  const latest = (key: string) => versions.find((version) => version.key === key);
  const sorted = (query: URLSearchParams) =>
    versions
      .filter(({ key }) => key.startsWith(query.get('prefix') ?? ''))
      .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key));

  function listVersions(query: URLSearchParams) {
    const all = sorted(query);
    const start = all.findIndex(({ id }) => id === query.get('version-id-marker')) + 1;
    const page = all.slice(start, start + PAGE);
    const entries = page.map((version) => {
      const tag = version.body ? 'Version' : 'DeleteMarker';
      return `<${tag}><Key>${version.key}</Key><VersionId>${version.id}</VersionId><LastModified>${version.time}</LastModified><IsLatest>${version === latest(version.key)}</IsLatest></${tag}>`;
    });
    const next = `<IsTruncated>true</IsTruncated><NextKeyMarker>${page.at(-1)?.key}</NextKeyMarker><NextVersionIdMarker>${page.at(-1)?.id}</NextVersionIdMarker>`;
    return `<ListVersionsResult>${start + PAGE < all.length ? next : ''}${entries.join('')}</ListVersionsResult>`;
  }

  function listObjects(query: URLSearchParams) {
    const entries = sorted(query)
      .filter((version) => version.body && version === latest(version.key))
      .filter(({ key }) => key > (query.get('start-after') ?? ''))
      .slice(0, Number(query.get('max-keys') ?? 1000))
      .map(({ key }) => `<Contents><Key>${key}</Key></Contents>`);
    return `<ListBucketResult>${entries.join('')}</ListBucketResult>`;
  }

  function answer(
    { method, url, headers }: IncomingMessage,
    body: Buffer,
  ): [number, (string | Buffer)?, string?] {
    const { pathname, searchParams: query } = new URL(url!, 'http://s3');
    const key = pathname.split('/').slice(2).join('/');
    if (!key) return [200, (query.has('versions') ? listVersions : listObjects)(query)];
    const current = latest(key);
    const add = (body?: Buffer) =>
      versions.unshift({
        key,
        body,
        id: String(++count),
        time: new Date().toISOString().replace(/\.\d+/, ''),
      });

    if (method === 'PUT') {
      if (headers['if-none-match'] && current?.body) return [412];
      add(body);
      return [200];
    }
    if (method === 'DELETE') {
      if (query.has('versionId')) versions = versions.filter(({ id }) => id !== query.get('versionId'));
      else add();
      return [204];
    }
    return current?.body ? [200, current.body, current.id] : [404, '<Error><Code>NoSuchKey</Code></Error>'];
  }

  const server = createServer(async (request, response) => {
    const [status, body, etag] = answer(request, await buffer(request));
    response.writeHead(status, etag ? { etag } : {}).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
