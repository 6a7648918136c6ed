import type { Scenario, Train } from '../../model/scenario.js';

/** The route in a section id of the form `<route>#<number>`, where the scenario came from SBB's format. */
export function routeOf({ origin }: Scenario, section: string): string | undefined {
  const end = origin.format === 'sbb' ? section.lastIndexOf('#') : -1;
  return end < 0 ? undefined : section.slice(0, end);
}

/** By section id: the marker of the train's requirement there. */
export function markersOf({ network }: Scenario, train: Train | undefined): Map<string, string> {
  const markers = new Map<string, string>();
  for (const stop of train?.stops ?? []) {
    for (const section of stop.sections) markers.set(network.sections[section].id, stop.id);
  }
  return markers;
}
