import { readFileSync } from 'node:fs';
import { applyChanges, readScenario, writeScenario, type Change, type Scenario } from '../../lib/index.js';

export const fixture = (name: string) =>
  readScenario(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url))).scenario;

/** Through a file, because the reader checks every invariant, and what-ifs must survive it. */
export const changed = (scenario: Scenario, ...changes: Change[]) =>
  readScenario(writeScenario(applyChanges(scenario, changes), 'native')).scenario;

/**
 * A line through the places A to D, with 300 s from each to the next, on the sections AB, BC and CD. Each place in
 * `stations` has two tracks, such as B1 and B2, of which the second takes 10 s. The others are only a node.
 */
export function line(stations: string, trains: object[] = [], more: object = {}): Scenario {
  const places = [...'ABCD'];
  const node = (place: string, side: string) => (stations.includes(place) ? `${place} ${side}` : place);
  const sections = places.flatMap((place, at) => [
    ...(stations.includes(place) ? [1, 2] : []).map((track) => ({
      id: `${place}${track}`,
      from: node(place, 'in'),
      to: node(place, 'out'),
      runningTime: 10 * (track - 1),
    })),
    ...places.slice(at + 1, at + 2).map((next) => ({
      id: place + next,
      from: node(place, 'out'),
      to: node(next, 'in'),
      runningTime: 300,
    })),
  ]);
  const network = {
    resources: sections.map(({ id }) => ({ id })),
    nodes: stations
      ? [...new Set(sections.flatMap(({ from, to }) => [from, to]))].map((id) => ({ id, place: id[0] }))
      : undefined,
    sections: sections.map((section) => ({ ...section, resources: [section.id] })),
  };
  return readScenario(JSON.stringify({ version: 1, network, trains, ...more })).scenario;
}

/** From times and sections in turn, such as "0 AB 300 BC 600". */
export function run(train: string, text: string) {
  const words = text.split(' ');
  const passages = words.flatMap((section, at) =>
    at % 2 ? { section, entry: Number(words[at - 1]), exit: Number(words[at + 1]) } : [],
  );
  return { train, passages };
}
