import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import { listAt } from '../../preprocess/lists.js';
import type { Anchor, Problem, Tie } from '../../preprocess/problem.js';
import { NO_BOUND, type FactWriter } from './fact-writer.js';
import type { PlainEdge, PlainGraph } from './plain-graph.js';

/** The paper's encoding negates the least gap, so "none" must be a number. */
const NO_LEAST_GAP = -MAX_SECONDS;

interface End {
  readonly piece: PlainEdge;
  readonly node: number;
}

/** A connection in the facts joins two edges, so one of ours becomes one for each pair of alternatives. */
export class ConnectionWriter {
  private count = 0;

  constructor(
    private readonly out: FactWriter,
    private readonly scenario: Scenario,
    private readonly problem: Problem,
    private readonly graph: PlainGraph,
  ) {}

  write(): void {
    const { connections, exemptions } = this.problem;
    for (const { from, to, gap } of connections.links) this.connect(from, to, gap, NO_BOUND);
    // No times fit these gaps, so the two edges exclude each other.
    for (const [one, other] of connections.apart) this.connect([2 * one], [2 * other], 1, 0);
    for (const piece of this.graph.edges.flat()) if (!piece.hasEntry) this.pinMiddle(piece);
    for (const tie of exemptions.ties.flat()) {
      if (this.problem.graph.trainOf[tie.edges[0]] === this.problem.graph.trainOf[tie.edges[1]]) continue;
      // The paper's encoding exempts in one order only.
      this.exempt(tie, 0, 1);
      this.exempt(tie, 1, 0);
    }
  }

  /**
   * With a release time of 0, a train that takes no time could slip between the halves of a section. It cannot
   * once the second half takes no time either.
   */
  private pinMiddle(half: PlainEdge): void {
    const { sections, resources } = this.scenario.network;
    const { uses } = sections[this.problem.graph.section[half.edge]];
    if (uses.every(({ resource }) => resources[resource].releaseTime > 0)) return;
    const train = this.trainOf(half);
    this.out.add('connection', ++this.count, train, half, train, half, 0, 0, half.from.name, half.to.name);
  }

  private exempt({ edges, areas, chains }: Tie, one: 0 | 1, other: 0 | 1): void {
    const resource = this.scenario.network.resources[this.problem.areas.resource[areas[one]]].id;
    this.connect([2 * edges[one]], [2 * edges[other]], NO_LEAST_GAP, NO_BOUND, (id, from, to) => {
      if (chains) this.out.add('shares_track', id);
      for (const first of chains ? [from] : this.piecesOfArea(areas[one])) {
        for (const second of chains ? [to] : this.piecesOfArea(areas[other])) {
          this.out.add('free', id, this.trainOf(first), first, this.trainOf(second), second, resource);
        }
      }
    });
  }

  private connect(
    from: readonly Anchor[],
    to: readonly Anchor[],
    minGap: number,
    maxGap: number | typeof NO_BOUND,
    addMore?: (id: number, from: PlainEdge, to: PlainEdge) => void,
  ): void {
    const targets = this.endsAt(to);
    for (const { piece: one, node: first } of this.endsAt(from)) {
      for (const { piece: other, node: second } of targets) {
        const id = ++this.count;
        this.out.add(
          'connection',
          id,
          this.trainOf(one),
          one,
          this.trainOf(other),
          other,
          minGap,
          maxGap,
          first,
          second,
        );
        addMore?.(id, one, other);
      }
    }
  }

  private endsAt(anchors: readonly Anchor[]): End[] {
    return anchors.flatMap((anchor) =>
      (this.graph.piecesOf.get(anchor >> 1) ?? [])
        .filter((piece) => (anchor & 1 ? piece.hasExit : piece.hasEntry))
        .map((piece) => ({ piece, node: (anchor & 1 ? piece.to : piece.from).name })),
    );
  }

  private piecesOfArea(area: number): PlainEdge[] {
    const { uses, useEdge } = this.problem.areas;
    return [...listAt(uses, area)].flatMap((use) => this.graph.piecesOf.get(useEdge[use]) ?? []);
  }

  private trainOf({ edge }: PlainEdge): string {
    return this.scenario.trains[this.problem.graph.trainOf[edge]].id;
  }
}
