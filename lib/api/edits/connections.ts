import { quote } from '../../model/findings.js';
import { connectionDocument } from '../documents.js';
import { notFound } from '../user-errors.js';
import type { Editors } from './types.js';

const unknownConnection = notFound(['connectionId'], 'connection');

export const connectionEditors: Editors<'connectionAdd' | 'connectionUpdate' | 'connectionRemove'> = {
  connectionAdd({ connections }, { connection }) {
    const item = connectionDocument(connection);
    const { from, to } = connection;
    return {
      change: `Added a connection from train ${quote(from.train)} to train ${quote(to.train)}.`,
      lists: { connections: [...(connections ?? []), item] },
      sent: { item, field: 'connection' },
    };
  },

  connectionUpdate(document, { connectionId, changes }) {
    const connections = document.connections ?? [];
    const at = connections.findIndex(({ id }) => id === connectionId);
    if (at < 0) return unknownConnection;
    const item = { ...connections[at], ...connectionDocument(changes) };
    return {
      change: `Changed connection ${quote(connectionId)}.`,
      lists: { connections: connections.with(at, item) },
      sent: { item, field: 'changes' },
    };
  },

  connectionRemove(document, { connectionId }) {
    const connections = document.connections ?? [];
    const at = connections.findIndex(({ id }) => id === connectionId);
    if (at < 0) return unknownConnection;
    return {
      change: `Removed connection ${quote(connectionId)}.`,
      lists: { connections: connections.toSpliced(at, 1) },
    };
  },
};
