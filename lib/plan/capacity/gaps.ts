import { Exemptions } from '../../check/exemptions.js';
import type { Journey, Timetable } from '../../check/timetable.js';
import { earliestAfter, type Blocking } from './blockings.js';
import type { Site } from './sites.js';
import type { Gap } from './types.js';

const MAX_GAPS = 1000;

/** Gathers the buffers between consecutive trains, site by site. */
export class Gaps {
  private readonly exemptions: Exemptions;
  /** By the first train and the second. */
  private readonly ofPairs = new Map<Journey, Map<Journey, Gap>>();

  constructor(private readonly timetable: Timetable) {
    this.exemptions = new Exemptions(timetable);
  }

  /** Returns the site's tightest. `blockings` are by resource. */
  add(site: Site, blockings: readonly (readonly Blocking[])[]): Gap | undefined {
    let tightest: Gap | undefined;
    for (const resource of site.resources) {
      let ahead: Blocking | undefined;
      for (const second of blockings[resource]) {
        const gap = ahead && this.between(ahead, second, site, resource);
        if (gap && (!tightest || byBuffer(gap, tightest) < 0)) tightest = gap;
        // Of trains that share a track, the next one follows the last to leave.
        if (!ahead || second.following || second.free >= ahead.free) ahead = second;
      }
    }
    return tightest;
  }

  tightest(): Gap[] {
    const all = [...this.ofPairs.values()].flatMap((own) => [...own.values()]);
    return all.sort(byBuffer).slice(0, MAX_GAPS);
  }

  private between(first: Blocking, second: Blocking, site: Site, resource: number): Gap | undefined {
    const [{ journey: leader }, { journey: follower, entry }] = [first.visit, second.visit];
    if (leader === follower || this.exemptions.covers(first.last, second.visit, resource)) return undefined;
    const gap: Gap = {
      kind: site.kind,
      site: site.name,
      resource: this.timetable.scenario.network.resources[resource].id,
      first: leader.train.id,
      second: follower.train.id,
      time: entry,
      bufferSeconds: Math.max(0, Math.round(1000 * (entry - earliestAfter(first, second))) / 1000),
    };
    const own = this.ofPairs.get(leader) ?? new Map<Journey, Gap>();
    const known = own.get(follower);
    if (!known || byBuffer(gap, known) < 0) this.ofPairs.set(leader, own.set(follower, gap));
    return gap;
  }
}

/** Of equal gaps, one at a station matters less, since another track may be free. */
function byBuffer(one: Gap, other: Gap): number {
  const rank = ({ kind }: Gap): number => Number(kind === 'station');
  return one.bufferSeconds - other.bufferSeconds || rank(one) - rank(other) || one.time - other.time;
}
