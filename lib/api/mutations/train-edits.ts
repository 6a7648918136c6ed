import { quote } from '../../model/findings.js';
import { trainDocument } from '../documents.js';
import { editScenario } from '../edit-scenario.js';
import type { MutationResolvers } from '../generated/schema.js';
import { notFound } from '../user-errors.js';

const unknownTrain = notFound(['input', 'trainId'], 'train');

export const trainEdits: MutationResolvers = {
  trainAdd: (_, { input }, context) =>
    editScenario(context, input, ({ trains }) => ({
      change: `Added train ${quote(input.train.id)}.`,
      lists: { trains: [...trains, trainDocument(input.train)] },
      sent: { list: 'trains', at: trains.length, field: 'train' },
    })),

  trainUpdate: (_, { input }, context) =>
    editScenario(context, input, ({ trains }) => {
      const at = trains.findIndex(({ id }) => id === input.trainId);
      if (at < 0) return unknownTrain;
      // A train that shared its sections with others now has its own.
      const route = input.changes.sections === undefined ? trains[at].route : undefined;
      // Without `repeat`, or all the trains of its clock-face would have to change with it.
      const train = { ...trains[at], ...trainDocument(input.changes), route, repeat: undefined };
      return {
        change: `Changed train ${quote(input.trainId)}.`,
        lists: { trains: trains.with(at, train) },
        sent: { list: 'trains', at, field: 'changes' },
      };
    }),

  trainRemove: (_, { input }, context) =>
    editScenario(context, input, ({ trains, connections }) => {
      const { trainId } = input;
      if (!trains.some(({ id }) => id === trainId)) return unknownTrain;
      return {
        change: `Removed train ${quote(trainId)}.`,
        lists: {
          trains: trains.filter(({ id }) => id !== trainId),
          connections: connections?.filter(({ from, to }) => from.train !== trainId && to.train !== trainId),
        },
      };
    }),
};
