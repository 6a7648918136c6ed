import { Zip, ZipDeflate, zipSync } from 'fflate';

export function zip(files: Record<string, string>, level: 0 | 6 = 6): Buffer {
  const contents = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  return Buffer.from(zipSync(Object.fromEntries(contents), { level, mtime: '2026-01-01' }));
}

/** With the sizes after the data, as Finder and Java write them. */
export function streamedZip(text: string): Buffer {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  const file = new ZipDeflate('a');
  file.mtime = '2026-01-01';
  archive.add(file);
  file.push(Buffer.from(text), true);
  archive.end();
  return Buffer.concat(chunks);
}

/** What the archives below hold. */
export const archived = 'tl(t). edge(t,1,2). m((1,2),60).';

/** Made by `zip -fz`. */
export const zip64 = Buffer.from(
  'UEsDBC0AAAAIAO6gk10oZGLh//////////8GABQAZC9hLmxwAQAQACAAAAAAAAAAHgAAAAAAAAArydEo0dRTSE1JT9Uo0THUMQJy' +
    'cjU0QAwdMwNNPQBQSwECHgMtAAAACADuoJNdKGRi4R4AAAD/////BgAMAAAAAAABAAAApIEAAAAAZC9hLmxwAQAIACAAAAAAAAAA' +
    'UEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEAAAAAAAAAAVgAAAAAAAABQSwYHAAAAAJYAAAAAAAAAAQAA' +
    'AFBLBQYAAAAAAQABAEAAAAD/////AAA=',
  'base64',
);

/** Made by `tar --format=pax -cz` of a folder that also holds a Mac's `._a.lp`. */
export const gzippedTar = Buffer.from(
  'H4sIAAAAAAAAA+3XvW6DMBQF4Mx5CkYiIXNtXzAdunfsG1SoRlWlRImIK+Xx62RIgf6gktqk7fkWSIjkm+GcK0R+Xx/umto27T63' +
    'iyDIK5lPV294JTK8kIVUhdbMx+8lMctFcggzTt/L3tWtHyXGWVdIU1K7501zK82NMZIqNoJKqoxhUy7908d3T01FrCTr5dyzw+Vs' +
    'Hv6MU8SL4vP8+/t+/qXylZAU4Ud7y3+73bqvfjf2fPjnfgnb7X/xUIv17sfP+H7/S11o9H8MH/b/ueHR/3+dDRX6jtH8kxzkXym/' +
    'LpIomfzn/R+lY+Fq9fZ/oCKYsP+lLrH/Y5iw/89vh3PPDpezoULfMZp/Hr7/KWKN/R+DW6duJZLGPjWpy2Sm/IdNmh5vspJWYu75' +
    'AAAAAAAAAAAAYLpXbct5xgAoAAA=',
  'base64',
);
