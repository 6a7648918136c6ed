import type { Resolvers } from '../generated/schema.js';
import { deletions } from '../mutations/deletions.js';
import { networkCreate } from '../mutations/network-create.js';
import { railwayCreate } from '../mutations/railway-create.js';
import { renames } from '../mutations/renames.js';
import { scenarioChange } from '../mutations/scenario-change.js';
import { scenarioCreate } from '../mutations/scenario-create.js';
import { scenarioEdits } from '../mutations/scenario-edits.js';
import { scenarioImport } from '../mutations/scenario-import.js';
import { scheduleImport } from '../mutations/schedule-import.js';
import { solveCancel } from '../mutations/solve-cancel.js';
import { solveStart } from '../mutations/solve-start.js';
import { uploadCreate } from '../mutations/upload-create.js';
import { capacityResolvers } from './capacity.js';
import { comparisonResolvers } from './comparison.js';
import { explanationResolvers } from './explanations.js';
import { networkResolvers } from './network.js';
import { Query } from './query.js';
import { railwayResolvers } from './railway.js';
import { runResolvers } from './run.js';
import { scenarioResolvers } from './scenario.js';
import { scheduleResolvers } from './schedule.js';
import { solveResolvers } from './solve.js';
import { trainResolvers } from './train.js';

export const resolvers: Resolvers = {
  Query,
  Mutation: {
    uploadCreate,
    scenarioImport,
    solveStart,
    solveCancel,
    networkCreate,
    scenarioCreate,
    railwayCreate,
    scenarioChange,
    scheduleImport,
    ...scenarioEdits,
    ...renames,
    ...deletions,
  },
  ...networkResolvers,
  ...scenarioResolvers,
  ...trainResolvers,
  ...railwayResolvers,
  ...solveResolvers,
  ...scheduleResolvers,
  ...runResolvers,
  ...explanationResolvers,
  ...comparisonResolvers,
  ...capacityResolvers,
};
