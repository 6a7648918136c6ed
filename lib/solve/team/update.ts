// Knowledge as it travels: only what differs from a base that both ends have.
import {
  joinAll,
  joinRegions,
  joinWindows,
  type Knowledge,
  type RegionState,
  type WindowBound,
} from '../search/knowledge.js';
import { packPaths, unpackPaths, type PackedPaths } from '../timetable/packed-paths.js';
import { isSamePath, type Path } from '../timetable/path.js';

interface RegionUpdate extends Omit<RegionState, 'proof'> {
  readonly region: number;
  readonly proof?: { readonly paths: PackedPaths; readonly groups: readonly (readonly number[])[] };
}

export interface Update {
  readonly schedule?: { readonly changed: PackedPaths; readonly cost: number };
  readonly lowerBound: number;
  readonly regions: readonly RegionUpdate[];
  readonly windows: readonly (readonly [number, WindowBound])[];
}

/** What turns `base` into `now`, leaving out what `theirs` has too. Nothing, if that leaves nothing. */
export function updateTo(now: Knowledge, base: Knowledge, theirs = base): Update | undefined {
  const regions: RegionUpdate[] = [];
  for (const [region, state] of now.regions) {
    const told = [base, theirs].map((knowledge) => knowledge.regions.get(region));
    if (told.some((known) => joinRegions(known, state) === known)) continue;
    const proof = told.some((known) => known?.proof) ? undefined : state.proof;
    regions.push({ ...state, region, proof: proof && { ...proof, paths: packPaths(proof.paths) } });
  }
  const windows = (now.windows === base.windows ? [] : [...now.windows]).filter(([key, bound]) =>
    [base.windows.get(key), theirs.windows.get(key)].every((known) => joinWindows(known, bound) !== known),
  );
  const schedule =
    now.incumbent && now.upperBound < Math.min(base.upperBound, theirs.upperBound)
      ? {
          changed: packPaths(now.incumbent.filter((path) => !isSamePath(path, base.incumbent?.[path.train]))),
          cost: now.upperBound,
        }
      : undefined;
  const isNews =
    schedule ||
    regions.length + windows.length > 0 ||
    now.lowerBound > Math.max(base.lowerBound, theirs.lowerBound);
  return isNews ? { schedule, lowerBound: now.lowerBound, regions, windows } : undefined;
}

export function applyUpdate(base: Knowledge, { schedule, lowerBound, regions, windows }: Update): Knowledge {
  const heard = regions.map(
    ({ region, proof, ...state }) =>
      [region, { ...state, proof: proof && { ...proof, paths: unpackPaths(proof.paths) } }] as const,
  );
  const known = {
    ...base,
    lowerBound,
    regions: joinAll<RegionState>(base.regions, heard, joinRegions),
    windows: joinAll(base.windows, windows, joinWindows),
  };
  if (!schedule) return known;
  const incumbent: Path[] = base.incumbent?.slice() ?? [];
  for (const path of unpackPaths(schedule.changed)) incumbent[path.train] = path;
  return { ...known, incumbent, upperBound: schedule.cost };
}
