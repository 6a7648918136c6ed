import type { Conflict } from '../model/conflict.js';

const MAX_MEMBERS = 30;

export function conflictLines({ members, minimal, relaxation }: Conflict): string[] {
  const hidden = members.length - MAX_MEMBERS;
  return [
    'These cannot hold together:',
    ...members.slice(0, MAX_MEMBERS).map(({ message }) => `  ${message}`),
    ...(hidden > 0 ? [`  and ${hidden} more, which --json lists`] : []),
    ...(minimal
      ? []
      : ['The search stopped before this set was proven smallest. A part of it may be enough.']),
    ...(relaxation ? [relaxation.message] : []),
  ];
}
