import type { Service, Traffic, Turnaround } from '../../model/railway.js';
import { shortTime } from '../../railway/directions.js';
import { KINDS } from '../../railway/pairing.js';
import type { Journey } from './journeys.js';
import type { WorkingsMeeting } from './meetings.js';
import type { PlatformUse } from './platforms.js';
import type { Working } from './portions.js';
import { lineOf } from './routes.js';
import { filled } from './wording.js';

export function trafficOf(
  workings: readonly Working[],
  meetings: readonly WorkingsMeeting[],
  use: PlatformUse,
): Traffic {
  const meetingOf = (meeting: WorkingsMeeting): Turnaround => ({
    at: meeting.from.call.station,
    from: meeting.from.working.id,
    to: meeting.to.working.id,
    ...filled({ time: meeting.time, siding: use.bySiding.has(meeting) || undefined }),
  });
  const lists = Object.keys(KINDS).map(
    (key) => [key, meetings.filter(({ kind }) => kind === key).map(meetingOf)] as const,
  );
  return {
    services: workings.map((working) => serviceOf(working, use)),
    ...Object.fromEntries(lists.filter(([, list]) => list.length > 0)),
  };
}

function serviceOf({ id, journey, calls }: Working, { platforms }: PlatformUse): Service {
  const { route } = journey.trip;
  const label = labelOf(journey);
  return {
    name: id,
    ...filled({ label: label === id ? '' : label, line: lineOf(route), colour: route.colour }),
    published: true,
    calls: calls.map((call, at) => ({
      at: call.station,
      ...filled({
        arrive: at > 0 ? call.arrival : undefined,
        depart: at < calls.length - 1 ? call.departure : undefined,
        prefer: platforms.get(call),
      }),
    })),
  };
}

/** A short name with no number in it is a category, and a line's name too is shared by many trains. */
function labelOf({ id, trip: { shortName, route, frequencies }, calls }: Journey): string {
  if (/\d/.test(shortName) && frequencies.length === 0) return shortName;
  if (shortName && /^\d+$/.test(id)) return `${shortName} ${id}`;
  const name = shortName || route.shortName;
  return name ? `${name} ${shortTime(calls[0].departure ?? 0)}` : id;
}
