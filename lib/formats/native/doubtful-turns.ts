import { groupBy } from '../../model/group-by.js';
import { commonResources } from '../../check/holds.js';
import { sectionsOfEnd } from '../../model/connection-end.js';
import { quote, type Findings } from '../../model/findings.js';
import type { Connection, Scenario, Section } from '../../model/scenario.js';
import { findSelfBlocking, isHandOver } from './turns.js';

/** Warns of shared tracks that allow more, or less, than a train that goes on as another would need. */
export function warnOfDoubtfulTurns(scenario: Scenario, warnings: Findings): void {
  // A converted file has the rules that its source published.
  if (scenario.origin.format !== 'native') return;
  const byEnds = groupBy(scenario.connections, endsOf);
  for (const describe of [describeChangeOfTrack, describeSelfBlocking]) {
    const messages = scenario.connections.map(
      (connection) =>
        connection.sharesTrack && describe(scenario, connection, byEnds.get(endsOf(connection)) ?? []),
    );
    // A timetable repeats its turns all day. The last stands for all, since that is where an edit adds one.
    const last = messages.findLastIndex(Boolean);
    const others = messages.filter(Boolean).length - 1;
    if (last >= 0)
      warnings.add(
        `connections[${last}]`,
        `${messages[last]}${others > 0 ? `; likewise in ${others} more of the connections` : ''}`,
      );
  }
}

function endsOf({ from, to }: Connection): string {
  return [from, to].map(({ train, stop, section }) => `${train} ${stop} ${section}`).join();
}

function describeChangeOfTrack(scenario: Scenario, { from, to, tracks }: Connection): string | undefined {
  if (tracks) return undefined;
  const { sections, resources } = scenario.network;
  const [ones, others] = [from, to].map((end) => sectionsOfEnd(scenario, end).map((at) => sections[at]));
  for (const one of ones) {
    for (const other of others) {
      const common = commonResources(one, other);
      // Sections on two tracks each hold something of their own, and one of them has a partner that shares more.
      if (common.length === 0 || [one, other].some(({ uses }) => uses.length === common.length)) continue;
      const sharesMore = (section: Section, partner: Section): boolean => {
        const shared = commonResources(section, partner);
        return shared.length > common.length && common.every((resource) => shared.includes(resource));
      };
      if (
        !others.some((partner) => sharesMore(one, partner)) &&
        !ones.some((partner) => sharesMore(other, partner))
      )
        continue;
      const [first, second] = [from, to].map(({ train }) => quote(scenario.trains[train].id));
      return (
        `train ${first} on section ${quote(one.id)} and train ${second} on section ${quote(other.id)} count as ` +
        `sharing a track, though they have only ${common.map((at) => quote(resources[at].id)).join(', ')} in common: ` +
        `to demand the same platform, list the platforms' resources in "tracks"`
      );
    }
  }
  return undefined;
}

function describeSelfBlocking(
  scenario: Scenario,
  connection: Connection,
  alike: readonly Connection[],
): string | undefined {
  const resource = isHandOver(connection) ? findSelfBlocking(scenario, connection, alike) : undefined;
  if (resource === undefined) return undefined;
  const [first, second] = [connection.from, connection.to].map(({ train }) =>
    quote(scenario.trains[train].id),
  );
  return (
    `train ${second} may have to wait for the release time of resource ${quote(scenario.network.resources[resource].id)} ` +
    `after train ${first}: if the two are one train, add "sameTrain": true`
  );
}
