import type { Scenario } from '../model/scenario.js';
import type { PlacedConnection } from './connections.js';
import { DisjointSets } from './disjoint-sets.js';
import type { RouteGraph } from './problem.js';
import { edgesOfSections } from './timings.js';

/** A stretch is a set of one train's sections that use a resource and are joined end to start. */
export class CollisionFreeStretches {
  /** By resource and train: for each section on the resource, one section that names its stretch. */
  private readonly stretches = new Map<number, Map<number, Map<number, number>>>();

  constructor(
    private readonly scenario: Scenario,
    private readonly graph: RouteGraph,
    placed: readonly PlacedConnection[],
  ) {
    for (const { connection } of placed) {
      for (const { resource } of connection.collisionFree) {
        const byTrain = this.stretches.get(resource) ?? new Map<number, Map<number, number>>();
        this.stretches.set(resource, byTrain);
        for (const { train } of [connection.from, connection.to]) {
          if (!byTrain.has(train)) byTrain.set(train, this.findStretches(train, resource));
        }
      }
    }
  }

  /** Names the edge's stretch, or gives -1 where the train has no collision-free point on the resource. */
  labelOf(edge: number, resource: number): number {
    if (this.stretches.size === 0) return -1;
    return this.stretches.get(resource)?.get(this.graph.trainOf[edge])?.get(this.graph.section[edge]) ?? -1;
  }

  /** The edges that one side of a collision-free point covers. */
  edgesAround(train: number, section: number, resource: number): number[] {
    const stretchOf = this.stretches.get(resource)?.get(train) ?? new Map<number, number>();
    const sections = [...stretchOf.keys()].filter((other) => stretchOf.get(other) === stretchOf.get(section));
    return edgesOfSections(this.graph, train, sections);
  }

  private findStretches(train: number, resource: number): Map<number, number> {
    const { sections } = this.scenario.network;
    const own = this.scenario.trains[train].sections.filter((section) =>
      sections[section].uses.some((use) => use.resource === resource),
    );
    const sets = new DisjointSets();
    for (const one of own) {
      for (const other of own) if (sections[one].to === sections[other].from) sets.join(one, other);
    }
    return new Map(own.map((section) => [section, sets.find(section)]));
  }
}
