import { readScenario } from '../../lib/formats/index.js';

/** A train that needs the platform for a minute. */
export function visit(id: string, earliest: number, exit: object = {}) {
  return { id, sections: ['P'], stops: [{ id: 'P', entry: { earliest }, exit }] };
}

export function platformFile(trains: object[], more: object = {}): string {
  const sections = [
    { id: 'P', from: 'a', to: 'b', runningTime: 60, resources: ['platform'] },
    { id: 'Q', from: 'a', to: 'b', runningTime: 90, resources: ['siding'] },
  ];
  const resources = ['platform', 'siding'].map((id) => ({ id, releaseTime: 0 }));
  return JSON.stringify({ version: 1, network: { resources, sections }, trains, ...more });
}

export function platform(trains: object[], more: object = {}) {
  return readScenario(platformFile(trains, more)).scenario;
}
