import { quote } from '../../model/findings.js';
import { userError } from '../user-errors.js';
import type { Editors } from './types.js';

const unknownClosure = userError('NOT_FOUND', ['index'], 'There is no closure with this index.');

export const closureEditors: Editors<'closureAdd' | 'closureUpdate' | 'closureRemove'> = {
  closureAdd({ closures }, { closure }) {
    const item = { ...closure };
    return {
      change: `Added a closure of resource ${quote(closure.resource)}.`,
      lists: { closures: [...(closures ?? []), item] },
      sent: { item, field: 'closure' },
    };
  },

  closureUpdate({ closures }, { index, changes }) {
    const closure = closures?.[index];
    if (!closure) return unknownClosure;
    const item = { ...closure, ...changes };
    return {
      change: `Changed a closure of resource ${quote(String(closure.resource))}.`,
      lists: { closures: closures.map((other) => (other === closure ? item : other)) },
      sent: { item, field: 'changes' },
    };
  },

  closureRemove({ closures }, { index }) {
    const closure = closures?.[index];
    if (!closure) return unknownClosure;
    return {
      change: `Removed a closure of resource ${quote(String(closure.resource))}.`,
      lists: { closures: closures.toSpliced(index, 1) },
    };
  },
};
