import { parseId, type Id } from '../../lib/store/ids.js';
import { keys, type RecordKind } from '../../lib/store/keys.js';
import type { DeleteMarker, Deletions } from './versions.js';

/** Each kind may hold those after it. */
const KINDS: readonly RecordKind[] = ['network', 'scenario', 'solve', 'schedule'];
/** The order in which the store writes, so that whatever can be found is whole. */
const FOLDERS = ['bodies/', 'records/', 'lists/'];

const rankOf = (id: string): number => KINDS.findIndex((kind) => parseId(kind, id));
const recordOf = (id: string): string => keys.record(KINDS[rankOf(id)], id as Id);
const objectOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1).split('.')[0];

/** Who holds whom, from the list entries `lists/KINDs/OWNER/ID`. A scenario does not hold its edits. */
function holdings(deletions: Deletions): { owner: string; held: string }[] {
  return [...deletions.keys()]
    .filter((key) => key.startsWith('lists/'))
    .map((key) => ({ owner: key.split('/')[2], held: objectOf(key) }))
    .filter(({ owner, held }) => rankOf(owner) >= 0 && rankOf(owner) < rankOf(held));
}

/** The markers to remove, in order, so that the object and all that it held at that time are back. */
export function planRestore(
  deletions: Deletions,
  id: string,
  time: number,
): { ids: string[]; markers: DeleteMarker[] } {
  if (rankOf(id) < 0) throw new Error(`"${id}" is not the id of a network, scenario, solve or schedule.`);
  const since = Math.floor(time / 1000) * 1000;
  const isKept = (key: string): boolean => deletions.get(key)?.every(({ time }) => time >= since) ?? false;

  const own = deletions.get(recordOf(id));
  if (!own) throw new Error(`The bucket has no version of ${id}. Versions are kept for 30 days.`);
  if (!isKept(recordOf(id))) {
    const at = new Date(Math.min(...own.map(({ time }) => time))).toISOString();
    throw new Error(`${id} was deleted at ${at}. Give a time before its deletion began.`);
  }
  const all = holdings(deletions);
  for (const { owner, held } of all) {
    // A schedule outlives its solve, but nothing outlives its scenario or network.
    if (held === id && !parseId('solve', owner) && deletions.get(recordOf(owner))?.length !== 0)
      throw new Error(`${id} belongs to ${owner}, which is deleted too. Restore that.`);
  }

  const wanted = new Set([id]);
  for (const kind of KINDS) {
    for (const { owner, held } of all)
      if (wanted.has(owner) && parseId(kind, owner) && isKept(recordOf(held))) wanted.add(held);
  }
  const order = ({ key }: DeleteMarker): number =>
    FOLDERS.findIndex((folder) => key.startsWith(folder)) * KINDS.length + rankOf(objectOf(key));
  const markers = [...deletions]
    // These entries are the deletion's own notes.
    .filter(([key]) => !KINDS.some((kind) => key.startsWith(keys.list(kind, 'removed'))))
    .flatMap(([key, markers]) => (wanted.has(objectOf(key)) && isKept(key) ? markers : []))
    .sort((one, other) => order(one) - order(other));
  if (markers.length === 0) throw new Error(`Nothing of ${id} was deleted since that time.`);
  return { ids: [...new Set(markers.map(({ key }) => objectOf(key)))], markers };
}
