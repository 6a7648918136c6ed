import { isSharedTrack } from '../../model/connection-end.js';
import { commonResources } from '../holds.js';
import type { Timetable } from '../timetable.js';
import { usedConnectionsOf } from '../used-connections.js';
import type { Violation } from '../violation.js';
import { capitalised, connectionLabel, sectionLabel, trainLabel } from '../wording.js';

/** The two sections of a connection that shares a track have a resource in common: one of its tracks, if it names any. */
export function* sharedTrack(timetable: Timetable): Generator<Violation> {
  for (const { connection, from, to } of usedConnectionsOf(timetable)) {
    if (!connection.sharesTrack || isSharedTrack(connection, commonResources(from.section, to.section)))
      continue;
    const { network } = timetable.scenario;
    const label = capitalised(connectionLabel(timetable.scenario, connection));
    const lacking = connection.tracks
      ? `none of ${connection.tracks.map((track) => network.resources[track].id).join(', ')}`
      : 'no resource';
    const [one, other] = [from, to].map(({ journey }) => trainLabel(journey.train));
    const [own, others] = [from, to].map(({ section }) => sectionLabel(network, section));
    yield {
      rule: 'shared-track',
      message:
        network.infrastructure && !connection.tracks
          ? `${label} needs one track, but train ${one} is on ${own}, and train ${other} on ${others}.`
          : `${label} needs a shared track, but ${own} of train ${one} and ${others} of train ${other} have ${lacking} in common.`,
      trains: [from.journey.train.id, to.journey.train.id],
      section: to.section.id,
      times: [],
    };
  }
}
