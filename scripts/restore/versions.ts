import { DeleteObjectCommand, ListObjectVersionsCommand, type S3Client } from '@aws-sdk/client-s3';

/** What S3 puts over an object's versions to delete it. Deleting twice puts two. */
export interface DeleteMarker {
  readonly key: string;
  readonly versionId: string;
  /** In milliseconds, though S3 tells only the second. */
  readonly time: number;
}

/** For each key that has a version left, the markers that hide it: none, if it is not deleted. */
export type Deletions = ReadonlyMap<string, readonly DeleteMarker[]>;

export async function listDeletions(s3: S3Client, Bucket: string): Promise<Deletions> {
  const newest = new Map<string, { time: number; isDeleted: boolean }>();
  const markers: DeleteMarker[] = [];
  for (const Prefix of ['bodies/', 'records/', 'lists/']) {
    for (let next = {}; ;) {
      const page = await s3.send(new ListObjectVersionsCommand({ Bucket, Prefix, ...next }));
      // A key's versions come newest first.
      for (const { Key = '', LastModified, IsLatest } of page.Versions ?? [])
        if (!newest.has(Key)) newest.set(Key, { time: Number(LastModified), isDeleted: !IsLatest });
      for (const { Key = '', VersionId = '', LastModified } of page.DeleteMarkers ?? [])
        markers.push({ key: Key, versionId: VersionId, time: Number(LastModified) });
      if (!page.IsTruncated) break;
      next = { KeyMarker: page.NextKeyMarker, VersionIdMarker: page.NextVersionIdMarker };
    }
  }

  const deletions = new Map([...newest.keys()].map((key): [string, DeleteMarker[]] => [key, []]));
  for (const marker of markers) {
    const version = newest.get(marker.key);
    if (version?.isDeleted && marker.time >= version.time) deletions.get(marker.key)?.push(marker);
  }
  return deletions;
}

export async function undelete(
  s3: S3Client,
  Bucket: string,
  { key, versionId }: DeleteMarker,
): Promise<void> {
  await s3.send(new DeleteObjectCommand({ Bucket, Key: key, VersionId: versionId }));
}
