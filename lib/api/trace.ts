import type { Section } from '../model/scenario.js';
import type { Passage } from '../model/schedule.js';
import { findById } from './find-by.js';
import type { RunView, TraceView } from './views.js';

const sectionsOf = new WeakMap<readonly Passage[], readonly (Section | undefined)[]>();

/** Looks up a run's sections, once for a cached schedule. A schedule has one network, so they stay right. */
export function traceOf({ scenario: { network }, passages }: RunView): TraceView {
  const sections =
    sectionsOf.get(passages) ?? passages.map(({ section }) => findById(network.sections, section));
  sectionsOf.set(passages, sections);
  return { network, passages, sections };
}
