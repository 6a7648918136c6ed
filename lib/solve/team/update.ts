// Knowledge as it travels: only what differs from a base that both ends have.
import { joinStates, type Knowledge, type RegionState } from '../search/knowledge.js';
import { packPaths, unpackPaths, type PackedPaths } from '../timetable/packed-paths.js';
import { isSamePath, type Path } from '../timetable/path.js';

interface RegionUpdate extends Omit<RegionState, 'draft' | 'proof'> {
  readonly region: number;
  readonly draft?: PackedPaths;
  readonly proof?: { readonly paths: PackedPaths; readonly groups: readonly (readonly number[])[] };
}

export interface Update {
  readonly schedule?: { readonly changed: PackedPaths; readonly cost: number };
  readonly bound: number;
  readonly regions: readonly RegionUpdate[];
}

/** What turns `base` into `now`, leaving out what `theirs` has too. Nothing, if that leaves nothing. */
export function updateTo(now: Knowledge, base: Knowledge, theirs = base): Update | undefined {
  const regions: RegionUpdate[] = [];
  for (const [region, state] of now.regions) {
    const told = [base, theirs].map((knowledge) => knowledge.regions.get(region));
    if (told.some((known) => joinStates(known, state) === known)) continue;
    const proof = told.some((known) => known?.proof) ? undefined : state.proof;
    const draft = now.best || told.some((known) => known?.draft) ? undefined : state.draft;
    regions.push({
      ...state,
      region,
      draft: draft && packPaths(draft),
      proof: proof && { ...proof, paths: packPaths(proof.paths) },
    });
  }
  const schedule =
    now.best && now.bestCost < Math.min(base.bestCost, theirs.bestCost)
      ? {
          changed: packPaths(now.best.filter((path) => !isSamePath(path, base.best?.[path.train]))),
          cost: now.bestCost,
        }
      : undefined;
  const isNews = schedule || regions.length > 0 || now.bound > Math.max(base.bound, theirs.bound);
  return isNews ? { schedule, bound: now.bound, regions } : undefined;
}

export function applyUpdate(base: Knowledge, { schedule, bound, regions: changed }: Update): Knowledge {
  const regions = new Map(base.regions);
  for (const { region, draft, proof, ...state } of changed) {
    const heard = {
      ...state,
      draft: draft && unpackPaths(draft),
      proof: proof && { ...proof, paths: unpackPaths(proof.paths) },
    };
    regions.set(region, joinStates(regions.get(region), heard));
  }
  if (!schedule) return { ...base, bound, regions };
  const best: Path[] = base.best?.slice() ?? [];
  for (const path of unpackPaths(schedule.changed)) best[path.train] = path;
  return { best, bestCost: schedule.cost, bound, regions };
}
