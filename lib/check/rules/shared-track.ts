import { isSharedTrack } from '../../model/connection-end.js';
import { commonResources } from '../holds.js';
import type { Timetable } from '../timetable.js';
import { usedConnectionsOf } from '../used-connections.js';
import type { Violation } from '../violation.js';
import { trainLabel } from '../wording.js';

/** The two sections of a connection that shares a track have a resource in common: one of its tracks, if it names any. */
export function* sharedTrack(timetable: Timetable): Generator<Violation> {
  for (const { connection, from, to } of usedConnectionsOf(timetable)) {
    if (!connection.sharesTrack || isSharedTrack(connection, commonResources(from.section, to.section)))
      continue;
    const { resources } = timetable.scenario.network;
    const lacking = connection.tracks
      ? `none of ${connection.tracks.map((track) => resources[track].id).join(', ')}`
      : 'no resource';
    yield {
      rule: 'shared-track',
      message:
        `Connection ${connection.id} needs a shared track, but section ${from.section.id} of train ` +
        `${trainLabel(from.journey.train)} and section ${to.section.id} of train ` +
        `${trainLabel(to.journey.train)} have ${lacking} in common.`,
      trains: [from.journey.train.id, to.journey.train.id],
      section: to.section.id,
      times: [],
    };
  }
}
