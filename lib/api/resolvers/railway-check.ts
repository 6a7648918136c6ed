import { readScenario } from '../../formats/index.js';
import { refuse } from '../../model/findings.js';
import type { QueryResolvers } from '../generated/schema.js';
import { infrastructureOf } from '../infrastructure.js';
import { limits } from '../limits.js';
import { readImport } from '../read-import.js';
import { presentFindings } from '../user-errors.js';

export const railwayCheck: QueryResolvers['railwayCheck'] = async (_, { input }, context) => {
  const read = await context.withFile(() =>
    readImport(context, input, (content) => {
      const { scenario, warnings } = readScenario(content);
      if (!scenario.network.infrastructure) refuse('', 'this file has sections, but no stations and links');
      const name = scenario.name.slice(0, limits.textLength);
      return { ...infrastructureOf(scenario.network), name, trainCount: scenario.trains.length, warnings };
    }),
  );
  if ('userErrors' in read) return { ...read, warnings: [], stations: [], links: [] };
  context.spend(read.stations.length + read.links.length);
  return { ...read, warnings: presentFindings(read.warnings), userErrors: [] };
};
