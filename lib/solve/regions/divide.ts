import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import { PARAMETERS, type RegionSizes } from '../parameters.js';
import type { Placer } from '../timetable/placer.js';
import { encounters } from './encounters.js';
import { contract, singletons, type Clusters } from './graph.js';

const GROWTH_PER_LEVEL = 3;
const PASSES = 3;

/**
 * Divides the trains into regions whose trains mostly meet each other: parts of the network, stretches of the
 * day, or both. The largest come first. There are none where all trains are best solved together, as where few
 * cost more than they would alone.
 */
export function divide(
  placer: Placer,
  costlyTrains: number,
  { least, greatest }: RegionSizes = PARAMETERS.regions.sizes,
): number[][] {
  if (costlyTrains < 2 * least) return [];
  let clusters = contract(singletons(encounters(placer.wishes)), inseparable(placer));
  for (let size = GROWTH_PER_LEVEL ** 2; ; size *= GROWTH_PER_LEVEL) {
    const count = clusters.members.length;
    clusters = contract(clusters, spreadLabels(clusters, Math.min(size, greatest)));
    if (size >= greatest && clusters.members.length === count) break;
  }
  const regions = gatherSmall(clusters.members, least);
  return regions.length > 1 ? regions : [];
}

/** A label by train. An exemption can depend on any train of its group, so a group is never divided. */
function inseparable({ problem: { exemptions, areas }, allTrains }: Placer): number[] {
  const sets = new DisjointSets();
  for (const members of exemptions.members)
    for (const area of members) sets.join(areas.trainOf[members[0]], areas.trainOf[area]);
  return allTrains.map((train) => sets.find(train));
}

/** Label propagation: each cluster takes the label that it is joined to most, as long as that has room. */
function spreadLabels({ members, graph, volume }: Clusters, greatest: number): number[] {
  const labels = members.map((_, cluster) => cluster);
  const sizes = members.map((trains) => trains.length);
  const pull = new Map<number, number>();
  for (let pass = 0; pass < PASSES; pass++) {
    graph.forEach((neighbours, cluster) => {
      pull.clear();
      for (const [other, weight] of neighbours)
        pull.set(labels[other], (pull.get(labels[other]) ?? 0) + weight);
      let strongest = Math.max(pull.get(labels[cluster]) ?? 0, PARAMETERS.regions.loose * volume[cluster]);
      sizes[labels[cluster]] -= members[cluster].length;
      for (const [label, weight] of pull) {
        if (weight <= strongest || sizes[label] + members[cluster].length > greatest) continue;
        labels[cluster] = label;
        strongest = weight;
      }
      sizes[labels[cluster]] += members[cluster].length;
    });
  }
  return labels;
}

/** A handful of trains is not worth a turn of its own. */
function gatherSmall(clusters: Clusters['members'], least: number): number[][] {
  const regions: number[][] = [];
  let gathered: number[] = [];
  for (const trains of clusters.toSorted((one, other) => other.length - one.length)) {
    gathered = gathered.concat(trains);
    if (gathered.length < least) continue;
    regions.push(gathered);
    gathered = [];
  }
  regions[regions.length - 1].push(...gathered);
  return regions.map((trains) => trains.sort((one, other) => one - other));
}
