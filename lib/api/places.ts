import type { Network, NetworkNode, Section } from '../model/scenario.js';
import type { PlaceView } from './views.js';

interface Places {
  readonly list: readonly PlaceView[];
  readonly byName: ReadonlyMap<string, PlaceView>;
}

const known = new WeakMap<Network, Places>();

/** The places that a network's nodes name. A cached network is searched once. */
export function placesOf(network: Network): Places {
  const places = known.get(network) ?? findPlaces(network);
  known.set(network, places);
  return places;
}

function findPlaces(network: Network): Places {
  const byName = new Map<string, PlaceView & { nodes: NetworkNode[]; sections: Section[] }>();
  for (const node of network.nodes) {
    if (node.place === undefined) continue;
    const place = byName.get(node.place) ?? { name: node.place, network, nodes: [], sections: [] };
    byName.set(node.place, place);
    place.nodes.push(node);
  }
  for (const section of network.sections) {
    const { place } = network.nodes[section.from];
    if (place !== undefined && place === network.nodes[section.to].place)
      byName.get(place)?.sections.push(section);
  }
  return { list: [...byName.values()], byName };
}
