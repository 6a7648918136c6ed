import { groupBy } from '../../model/group-by.js';
import type { Seconds } from '../../model/scenario.js';
import type { TripCall } from './calls.js';
import type { WorkingsMeeting } from './meetings.js';
import type { Working } from './portions.js';

/** A train that turns after longer is taken to wait in a siding. */
const LONGEST_AT_PLATFORM = 1800;

/** The time on one track of a call, or of the two calls of a join or split. */
interface Stay {
  readonly calls: readonly TripCall[];
  readonly platform: string;
  readonly from: Seconds;
  readonly to: Seconds;
}

export interface PlatformUse {
  /** The platform that each call keeps. Of two trains on one at once, the second has none. */
  readonly platforms: ReadonlyMap<TripCall, string>;
  /** The calls that lost theirs. */
  readonly displaced: readonly TripCall[];
  /** The turnarounds that cannot be on one track. */
  readonly bySiding: ReadonlySet<WorkingsMeeting>;
}

/** A track holds one train at a time, but a feed's platform may hold two, or be out of date. */
export function platformUse(workings: readonly Working[], meetings: readonly WorkingsMeeting[]): PlatformUse {
  const turnarounds = meetings.filter(({ kind }) => kind === 'turnarounds');
  const turnsInto = new Map(turnarounds.map(({ from, to }) => [from.call, to.call]));
  const [platforms, displaced] = [new Map<TripCall, string>(), [] as TripCall[]];
  /** The next call on the same platform. */
  const followers = new Map<TripCall, TripCall>();
  const stays = staysOf(workings, meetings).sort((one, other) => one.from - other.from || one.to - other.to);
  for (const own of groupBy(stays, ({ calls, platform }) => `${platform}\n${calls[0].station}`).values()) {
    let last: Stay | undefined;
    for (const stay of own) {
      if (last && stay.from <= last.to && turnsInto.get(last.calls[0]) !== stay.calls[0]) {
        displaced.push(stay.calls[0]);
        continue;
      }
      for (const call of stay.calls) platforms.set(call, stay.platform);
      if (last) followers.set(last.calls[0], stay.calls[0]);
      last = stay;
    }
  }
  const bySiding = turnarounds.filter(({ from: { call: one }, to: { call: other } }) => {
    if ((other.departure ?? 0) - (one.arrival ?? 0) > LONGEST_AT_PLATFORM) return true;
    return (platforms.has(one) || platforms.has(other)) && followers.get(one) !== other;
  });
  return { platforms, displaced, bySiding: new Set(bySiding) };
}

/** Only those with a platform and times. A train is at its first station only as it leaves. */
function staysOf(workings: readonly Working[], meetings: readonly WorkingsMeeting[]): Stay[] {
  const stays = new Map<TripCall, Stay>();
  const coupling = meetings.filter(({ kind }) => kind === 'joins' || kind === 'splits');
  const coupled = new Set(coupling.flatMap(({ from, to }) => [from.call, to.call]));
  for (const { calls } of workings) {
    calls.forEach((call, at) => {
      const from = at > 0 ? call.arrival : call.departure;
      const to = at < calls.length - 1 ? call.departure : call.arrival;
      if (from !== undefined && to !== undefined && (call.platform || coupled.has(call)))
        stays.set(call, { calls: [call], platform: call.platform, from, to });
    });
  }
  for (const { from, to } of coupling) {
    const [one, other] = [stays.get(from.call), stays.get(to.call)];
    if (!one || !other) continue;
    stays.delete(to.call);
    stays.set(from.call, {
      calls: [from.call, to.call],
      platform: one.platform || other.platform,
      from: Math.min(one.from, other.from),
      to: Math.max(one.to, other.to),
    });
  }
  return [...stays.values()].filter(({ platform }) => platform);
}
