import { GraphQLError } from 'graphql';
import type { Mutation } from '../generated/schema.js';
import type { Caller } from './caller.js';

type Right = 'read' | 'plan' | 'delete';

/** A new mutation does not compile until it is here. One that is missing all the same is denied to every scope. */
const RIGHTS: Record<keyof Mutation, Exclude<Right, 'read'>> = {
  uploadCreate: 'plan',
  scenarioImport: 'plan',
  scheduleImport: 'plan',
  networkCreate: 'plan',
  scenarioCreate: 'plan',
  railwayCreate: 'plan',
  // An edit makes a new scenario, so even one that removes a train loses nothing.
  scenarioChange: 'plan',
  scenarioEdit: 'plan',
  trainAdd: 'plan',
  trainUpdate: 'plan',
  trainRemove: 'plan',
  connectionAdd: 'plan',
  connectionUpdate: 'plan',
  connectionRemove: 'plan',
  closureAdd: 'plan',
  closureUpdate: 'plan',
  closureRemove: 'plan',
  solveStart: 'plan',
  solveCancel: 'plan',
  networkRename: 'plan',
  scenarioRename: 'plan',
  solveRename: 'plan',
  scheduleRename: 'plan',
  networkDelete: 'delete',
  scenarioDelete: 'delete',
  solveDelete: 'delete',
  scheduleDelete: 'delete',
};

export function rightFor(mutation: string): Right | undefined {
  return Object.hasOwn(RIGHTS, mutation) ? RIGHTS[mutation as keyof Mutation] : undefined;
}

function holds({ scopes, scopePrefix }: Caller, right: Right | undefined): boolean {
  return !scopePrefix || (right !== undefined && scopes.includes(scopePrefix + right));
}

export function mayWrite(caller: Caller): boolean {
  return holds(caller, 'plan') || holds(caller, 'delete');
}

/** Whoever may write may read too, as a mutation's answer leads to every object. */
export function refusalToRead(caller: Caller): GraphQLError | undefined {
  if (holds(caller, 'read') || mayWrite(caller)) return undefined;
  return forbidden('Reading', `${caller.scopePrefix}read`);
}

export function demandMutation(caller: Caller, mutation: string): void {
  const right = rightFor(mutation);
  if (!holds(caller, right)) throw forbidden(mutation, right && caller.scopePrefix + right);
}

function forbidden(action: string, scope: string | undefined): GraphQLError {
  const message = scope ? `${action} needs a token with the scope ${scope}.` : `No scope allows ${action}.`;
  return new GraphQLError(message, { extensions: { code: 'FORBIDDEN', scope } });
}
