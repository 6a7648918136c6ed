import type { Network, ResourceUse, Section } from '../model/scenario.js';
import type { Visit } from './timetable.js';

export function usesResource(section: Section, resource: number): boolean {
  return section.uses.some((use) => use.resource === resource);
}

export function commonResources(one: Section, other: Section): number[] {
  return one.uses.map((use) => use.resource).filter((resource) => usesResource(other, resource));
}

export function releaseTimeOf(use: ResourceUse, network: Network): number {
  return use.releaseTime ?? network.resources[use.resource].releaseTime;
}

/** Names a hold, the unbroken stretch of a route that keeps a resource, by its first visit. */
export function holdOf(visit: Visit, resource: number): Visit {
  const { visits } = visit.journey;
  let first = visit.position;
  while (first > 0 && usesResource(visits[first - 1].section, resource)) first--;
  return visits[first];
}
