import type { ConnectionEnd, Scenario } from './scenario.js';

/** The sections at which one end of a connection can lie. A route uses at most one of them. */
export function sectionsOfEnd(scenario: Scenario, end: ConnectionEnd): readonly number[] {
  return end.stop === undefined ? [end.section] : scenario.trains[end.train].stops[end.stop].sections;
}
