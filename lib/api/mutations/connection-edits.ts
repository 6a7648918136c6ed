import { quote } from '../../model/findings.js';
import { connectionDocument } from '../documents.js';
import { editScenario } from '../edit-scenario.js';
import type { MutationResolvers } from '../generated/schema.js';
import { notFound } from '../user-errors.js';

const unknownConnection = notFound(['input', 'connectionId'], 'connection');

export const connectionEdits: MutationResolvers = {
  connectionAdd: (_, { input }, context) =>
    editScenario(context, input, (document) => {
      const connections = document.connections ?? [];
      const { from, to } = input.connection;
      return {
        change: `Added a connection from train ${quote(from.train)} to train ${quote(to.train)}.`,
        lists: { connections: [...connections, connectionDocument(input.connection)] },
        sent: { list: 'connections', at: connections.length, field: 'connection' },
      };
    }),

  connectionUpdate: (_, { input }, context) =>
    editScenario(context, input, (document) => {
      const connections = document.connections ?? [];
      const at = connections.findIndex(({ id }) => id === input.connectionId);
      if (at < 0) return unknownConnection;
      return {
        change: `Changed connection ${quote(input.connectionId)}.`,
        lists: {
          connections: connections.with(at, { ...connections[at], ...connectionDocument(input.changes) }),
        },
        sent: { list: 'connections', at, field: 'changes' },
      };
    }),

  connectionRemove: (_, { input }, context) =>
    editScenario(context, input, (document) => {
      const connections = document.connections ?? [];
      const at = connections.findIndex(({ id }) => id === input.connectionId);
      if (at < 0) return unknownConnection;
      return {
        change: `Removed connection ${quote(input.connectionId)}.`,
        lists: { connections: connections.toSpliced(at, 1) },
      };
    }),
};
