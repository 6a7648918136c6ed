import { quote } from '../../model/findings.js';
import { editScenario } from '../edit-scenario.js';
import type { MutationResolvers } from '../generated/schema.js';
import { userError } from '../user-errors.js';

const unknownClosure = userError('NOT_FOUND', ['input', 'index'], 'There is no closure with this index.');

export const closureEdits: MutationResolvers = {
  closureAdd: (_, { input }, context) =>
    editScenario(context, input, ({ closures }) => ({
      change: `Added a closure of resource ${quote(input.closure.resource)}.`,
      lists: { closures: [...(closures ?? []), input.closure] },
      sent: { list: 'closures', at: closures?.length ?? 0, field: 'closure' },
    })),

  closureUpdate: (_, { input }, context) =>
    editScenario(context, input, ({ closures }) => {
      const closure = closures?.[input.index];
      if (!closure) return unknownClosure;
      return {
        change: `Changed a closure of resource ${quote(String(closure.resource))}.`,
        lists: {
          closures: closures.map((other) => (other === closure ? { ...closure, ...input.changes } : other)),
        },
        sent: { list: 'closures', at: input.index, field: 'changes' },
      };
    }),

  closureRemove: (_, { input }, context) =>
    editScenario(context, input, ({ closures }) => {
      const closure = closures?.[input.index];
      if (!closure) return unknownClosure;
      return {
        change: `Removed a closure of resource ${quote(String(closure.resource))}.`,
        lists: { closures: closures.toSpliced(input.index, 1) },
      };
    }),
};
