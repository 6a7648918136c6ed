import type { Train } from '../model/scenario.js';
import type { TimedEvent } from './timed-events.js';

export function trainLabel({ id, name }: Train): string {
  return name === id || name === '' ? id : `${name} (${id})`;
}

/** Such as "enters section 12 (stop A)". */
export function describeEvent({ visit, event, stop, node }: Omit<TimedEvent, 'time' | 'timing'>): string {
  if (node !== undefined) return `passes node ${node.id}${node.place ? ` (${node.place})` : ''}`;
  const verb = event === 'entry' ? 'enters' : 'leaves';
  return `${verb} section ${visit.section.id}${stop ? ` (stop ${stop.id})` : ''}`;
}
