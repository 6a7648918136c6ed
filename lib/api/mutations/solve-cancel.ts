import { cancelSolve } from '../../jobs/cancel-solve.js';
import { parseId } from '../../store/ids.js';
import type { MutationResolvers } from '../generated/schema.js';
import { notFound } from '../user-errors.js';

export const solveCancel: MutationResolvers['solveCancel'] = async (_, { id }, context) => {
  const solveId = parseId('solve', id);
  const solve = solveId && (await cancelSolve(context.service, solveId));
  context.forgetReads();
  return { solve, userErrors: solve ? [] : [notFound(['id'], 'solve')] };
};
