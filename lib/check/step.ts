import type { SectionEvent } from '../model/scenario.js';
import type { Visit } from './timetable.js';

/** Numbers the events of a run. Leaving one section and entering the next are one step. */
export function stepOf(visit: Visit, event: SectionEvent): number {
  return visit.position + (event === 'exit' ? 1 : 0);
}
