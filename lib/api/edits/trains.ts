import { quote } from '../../model/findings.js';
import { trainDocument } from '../documents.js';
import { notFound } from '../user-errors.js';
import type { Editors } from './types.js';

const unknownTrain = notFound(['trainId'], 'train');

export const trainEditors: Editors<'trainAdd' | 'trainUpdate' | 'trainRemove'> = {
  trainAdd({ trains }, { train }) {
    const item = trainDocument(train);
    return {
      change: `Added train ${quote(train.id)}.`,
      lists: { trains: [...trains, item] },
      sent: { item, field: 'train' },
    };
  },

  trainUpdate({ trains }, { trainId, changes }) {
    const at = trains.findIndex(({ id }) => id === trainId);
    if (at < 0) return unknownTrain;
    // A train that shared its sections with others now has its own.
    const route = changes.sections === undefined ? trains[at].route : undefined;
    // Without `repeat`, or all the trains of its clock-face would have to change with it.
    const item = { ...trains[at], ...trainDocument(changes), route, repeat: undefined };
    return {
      change: `Changed train ${quote(trainId)}.`,
      lists: { trains: trains.with(at, item) },
      sent: { item, field: 'changes' },
    };
  },

  trainRemove({ trains, connections }, { trainId }) {
    if (!trains.some(({ id }) => id === trainId)) return unknownTrain;
    return {
      change: `Removed train ${quote(trainId)}.`,
      lists: {
        trains: trains.filter(({ id }) => id !== trainId),
        // An earlier edit may have set an end to null, which the reader has yet to refuse.
        connections: connections?.filter(({ from, to }) => from?.train !== trainId && to?.train !== trainId),
      },
    };
  },
};
