import type { CollisionFreePoint, Connection, ConnectionEnd } from '../../model/scenario.js';
import { appendTo } from '../../preprocess/lists.js';
import { plainForm, UNKNOWN } from '../id-index.js';
import { UniqueIds } from '../../model/unique-ids.js';
import { describeFact, isUnbounded, type FactTable } from './fact-table.js';
import type { FactNetwork } from './read-network.js';
import type { TrainReader } from './read-trains.js';
import { textOf } from './term-index.js';
import type { Fact } from './terms.js';

type Draft = Connection & { readonly collisionFree: CollisionFreePoint[] };

export function readConnections(
  table: FactTable,
  network: FactNetwork,
  trains: TrainReader,
): { connections: Connection[]; facts: Fact[] } {
  const readEnd = (fact: Fact, trainAt: number, nodeAt: number): ConnectionEnd => {
    const train = trains.findTrain(fact, trainAt);
    const section = trains.findSection(fact, train, trainAt + 1);
    if (section === UNKNOWN) return { train, section, event: 'entry' };
    const { id, from, to } = network.network.sections[section];
    const node = network.nodes.find(fact.args[nodeAt]);
    if (node !== from && node !== to)
      table.fail(fact, `node ${fact.args[nodeAt].text} is not an end of edge ${id}`);
    return { train, section, event: node === from ? 'entry' : 'exit' };
  };
  const readGap = (fact: Fact, position: number): number | undefined =>
    isUnbounded(fact, position) ? undefined : table.duration(fact, position);

  const sharing = new Set(table.all('shares_track').map(connectionOf));
  const ids = new UniqueIds();
  const byTerm = new Map<string, Draft[]>();
  const facts = table.all('connection');
  const connections = facts.map((fact) => {
    const connection: Draft = {
      id: ids.take(textOf(fact.args[0]) || fact.args[0].text),
      from: readEnd(fact, 1, 7),
      to: readEnd(fact, 3, 8),
      minGap: readGap(fact, 5),
      maxGap: readGap(fact, 6),
      sharesTrack: sharing.has(connectionOf(fact)),
      collisionFree: [],
    };
    appendTo(byTerm, connectionOf(fact), connection);
    return connection;
  });
  for (const fact of table.all('free'))
    addPoint(fact, byTerm.get(connectionOf(fact)) ?? [], table, network, trains);
  for (const fact of table.all('shares_track')) {
    if (!byTerm.has(connectionOf(fact)))
      table.warn(fact, `${describeFact(fact)} is ignored: it names no connection`);
  }
  return { connections, facts };
}

function connectionOf({ args }: Fact): string {
  return plainForm(args[0].text);
}

function addPoint(
  fact: Fact,
  connections: readonly Draft[],
  table: FactTable,
  { resources }: FactNetwork,
  trains: TrainReader,
): void {
  const [one, other] = [trains.findTrain(fact, 1), trains.findTrain(fact, 3)];
  const [first, second] = [trains.findSection(fact, one, 2), trains.findSection(fact, other, 4)];
  const resource = resources.find(fact.args[5]);
  if (resource === UNKNOWN) table.fail(fact, `unknown resource ${fact.args[5].text}`);

  const matching = connections.filter(
    ({ from, to }) =>
      (from.train === one && to.train === other) || (from.train === other && to.train === one),
  );
  if (matching.length === 0)
    table.fail(fact, `${describeFact(fact)} names no connection between its two trains`);
  for (const { from, sharesTrack, collisionFree } of matching) {
    // An export's free facts only spell out what sharing a track implies.
    if (sharesTrack) continue;
    const [fromSection, toSection] = from.train === one ? [first, second] : [second, first];
    collisionFree.push({ resource, fromSection, toSection });
  }
}
