import type { Id } from '../store/ids.js';
import type { ListOwner } from '../store/keys.js';
import type { ScenarioRecord } from '../store/stored-types.js';
import type { RequestContext } from './context.js';
import type { QueryScenariosArgs } from './generated/schema.js';
import { storedPage, type Listing, type Page, type PageArguments } from './paging.js';

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

export function findScenarios(
  context: RequestContext,
  owner: ListOwner,
  { name, latestOnly, ...page }: Partial<QueryScenariosArgs>,
): Page<ScenarioRecord> {
  const part = folded(name ?? '');
  const keep = async (record: ScenarioRecord): Promise<boolean> =>
    folded(record.name).includes(part) && (!latestOnly || isLatest(context, record));
  return storedPage(
    context,
    context.service.store.scenarios,
    owner,
    page,
    part || latestOnly ? keep : undefined,
  );
}

async function isLatest(context: RequestContext, { id, originalId = id }: ScenarioRecord): Promise<boolean> {
  const { scenarios } = context.service.store;
  let after: Id<'scenario'> | undefined;
  for (;;) {
    const next = await context.once(`version of ${originalId} after ${after}`, () =>
      scenarios.list(originalId, 1, after),
    );
    after = next.at(0);
    if (after === undefined || after === id) return true;
    // A deletion that was cut off may have left the entry of a version that is gone.
    if (await context.find('scenario', after)) return false;
  }
}

/** The first version has a list of the others, which outlives it. */
export function historyOf(
  { id, originalId = id }: ScenarioRecord,
  page: PageArguments,
  context: RequestContext,
): Page<ScenarioRecord> {
  const versions: Listing<'scenario'> = {
    kind: 'scenario',
    async list(owner, limit = Infinity, after) {
      const ids = await context.service.store.scenarios.list(owner, limit, after);
      const hasRoom = ids.length < limit && after !== originalId;
      return hasRoom && (await context.find('scenario', originalId)) ? [...ids, originalId] : ids;
    },
  };
  return storedPage(context, versions, originalId, page);
}
