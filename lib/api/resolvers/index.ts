import type { Resolvers } from '../generated/schema.js';
import { scenarioImport } from '../mutations/scenario-import.js';
import { solveCancel } from '../mutations/solve-cancel.js';
import { solveStart } from '../mutations/solve-start.js';
import { uploadCreate } from '../mutations/upload-create.js';
import { networkResolvers } from './network.js';
import { Query } from './query.js';
import { scenarioResolvers } from './scenario.js';
import { scheduleResolvers } from './schedule.js';
import { solveResolvers } from './solve.js';
import { trainResolvers } from './train.js';

export const resolvers: Resolvers = {
  Query,
  Mutation: { uploadCreate, scenarioImport, solveStart, solveCancel },
  ...networkResolvers,
  ...scenarioResolvers,
  ...trainResolvers,
  ...solveResolvers,
  ...scheduleResolvers,
};
