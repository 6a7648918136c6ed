// Brings back a deleted network, scenario, solve or schedule from the bucket's versions. See docs/deploying.md.
import { S3Client } from '@aws-sdk/client-s3';
import { listDeletions, undelete } from './versions.js';
import { planRestore } from './plan-restore.js';

const USAGE = 'Usage: npx tsx scripts/restore/main.ts BUCKET ID TIME, with a time like 2030-01-31T09:15:00Z';

async function restore([bucket, id, time = '', ...rest]: readonly string[]): Promise<string> {
  const since = /^\d{4}-\d\d-\d\dT.+(Z|[+-]\d\d:\d\d)$/.test(time) ? Date.parse(time) : NaN;
  if (Number.isNaN(since) || rest.length > 0) throw new Error(USAGE);
  const s3 = new S3Client({ followRegionRedirects: true });
  const { ids, markers } = planRestore(await listDeletions(s3, bucket), id, since);
  for (const marker of markers) await undelete(s3, bucket, marker);
  return ids.map((restored) => `Restored ${restored}`).join('\n');
}

await restore(process.argv.slice(2)).then(console.log, (error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
