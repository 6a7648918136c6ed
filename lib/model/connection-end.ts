import type { Connection, ConnectionEnd, Scenario } from './scenario.js';

/** The sections at which one end of a connection can lie. A route uses at most one of them. */
export function sectionsOfEnd(scenario: Scenario, end: ConnectionEnd): readonly number[] {
  return end.stop === undefined ? [end.section] : scenario.trains[end.train].stops[end.stop].sections;
}

/** Whether the resources that the two ends' sections have in common make a shared track. */
export function isSharedTrack({ tracks }: Connection, common: readonly number[]): boolean {
  return common.some((resource) => tracks?.includes(resource) ?? true);
}
