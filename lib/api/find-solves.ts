import { stateOf } from '../jobs/outcome.js';
import type { Id } from '../store/ids.js';
import type { SolveRecord } from '../store/stored-types.js';
import type { RequestContext } from './context.js';
import type { QuerySolvesArgs } from './generated/schema.js';
import { storedPage, type Listing, type Page } from './paging.js';

/** Every unfinished solve is among these, however many solves are stored. */
export async function admittedSolveIds(context: RequestContext): Promise<Id<'solve'>[]> {
  const { admissions } = context.service.store;
  const admitted = await context.once('admissions', () => admissions.read());
  return admitted.map(({ solveId }) => solveId).sort();
}

export function findSolves(
  context: RequestContext,
  owner: Id<'scenario'> | 'all',
  { states, ...page }: Partial<QuerySolvesArgs>,
): Page<SolveRecord> {
  const { solves } = context.service.store;
  if (!states) return storedPage(context, solves, owner, page);
  const admitted: Listing<'solve'> = {
    kind: 'solve',
    list: async (_, limit, after) =>
      (await admittedSolveIds(context)).filter((id) => !after || id > after).slice(0, limit),
  };
  const listing = states.every((state) => state === 'QUEUED' || state === 'RUNNING') ? admitted : solves;
  return storedPage(
    context,
    listing,
    owner,
    page,
    (solve) => states.includes(stateOf(solve)) && (owner === 'all' || solve.scenarioId === owner),
  );
}
