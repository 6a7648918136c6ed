import type { Clock, NodeTiming, SectionTiming, Timing, Train } from '../../model/scenario.js';
import { appendTo } from '../../preprocess/lists.js';
import { UNKNOWN } from '../id-index.js';
import { describeFact, isUnbounded, type FactTable } from './fact-table.js';
import { pairOf, type FactNetwork } from './read-network.js';
import { TermIndex } from './term-index.js';
import type { Fact } from './terms.js';

/** A `potlate` fact: what it costs to pass a threshold. */
interface DelayStep {
  readonly fact: Fact;
  readonly draft: TrainDraft;
  readonly node: number;
  readonly threshold: number;
  readonly cost: number;
}

/** A train while its facts are gathered. Each timing has the fact that gave it at the same position. */
class TrainDraft {
  readonly sections = new Set<number>();
  /** The nodes that some section enters, and those that some section leaves. */
  readonly entered = new Set<number>();
  readonly left = new Set<number>();
  readonly nodeTimings: NodeTiming[] = [];
  readonly nodeTimingFacts: Fact[] = [];
  readonly sectionTimings: SectionTiming[] = [];
  readonly sectionTimingFacts: Fact[] = [];
  /** By node: the position of its first timing. */
  private readonly timingAt = new Map<number, number>();

  /** Joins the node's first timing if that leaves the field free. */
  addTiming(node: number, field: keyof Timing, timing: Timing, fact: Fact): void {
    const at = this.timingAt.get(node);
    if (at !== undefined && this.nodeTimings[at][field] === undefined) {
      this.nodeTimings[at] = { ...this.nodeTimings[at], ...timing };
      return;
    }
    this.timingAt.set(node, at ?? this.nodeTimings.length);
    this.nodeTimings.push({ node, ...timing });
    this.nodeTimingFacts.push(fact);
  }
}

export class TrainReader {
  readonly index = new TermIndex();
  readonly drafts: TrainDraft[];

  constructor(
    private readonly table: FactTable,
    private readonly network: FactNetwork,
    private readonly clock: Clock,
  ) {
    for (const fact of table.all('tl')) this.index.add(fact.args[0], fact);
    this.drafts = this.index.terms.map(() => new TrainDraft());
  }

  read(): Train[] {
    this.readEdges();
    this.checkEnds('start', (draft) => [draft.left, draft.entered]);
    this.checkEnds('end', (draft) => [draft.entered, draft.left]);
    this.readTimes();
    this.readDueTimes();
    return this.drafts.map(({ sections, nodeTimings, sectionTimings }, at) => {
      const id = this.index.idAt(at);
      return {
        id,
        name: id,
        sections: [...sections],
        extent: 'graph',
        stops: [],
        nodeTimings,
        sectionTimings,
      };
    });
  }

  findTrain(fact: Fact, position: number): number {
    const train = this.index.find(fact.args[position]);
    const { text } = fact.args[position];
    if (train === UNKNOWN) this.table.fail(fact, `unknown train ${text}: there is no fact tl(${text})`);
    return train;
  }

  findSection(fact: Fact, train: number, position: number): number {
    if (train === UNKNOWN) return UNKNOWN;
    const section = this.network.sections.find(fact.args[position]);
    if (this.drafts[train].sections.has(section)) return section;
    this.table.fail(
      fact,
      `${fact.args[position].text} is not an edge of train ${this.index.terms[train].text}`,
    );
    return UNKNOWN;
  }

  private readEdges(): void {
    const { table, network } = this;
    for (const fact of table.all('edge')) {
      const draft: TrainDraft | undefined = this.drafts[this.findTrain(fact, 0)];
      const section = network.sections.find(pairOf(fact));
      draft?.sections.add(section);
      draft?.left.add(network.network.sections[section].from);
      draft?.entered.add(network.network.sections[section].to);
    }
    for (const fact of table.unique('w')) {
      const train = this.findTrain(fact, 0);
      const section = this.findSection(fact, train, 1);
      const dwell = table.duration(fact, 2);
      if (section === UNKNOWN || dwell === 0) continue;
      this.drafts[train].sectionTimings.push({ section, dwell });
      this.drafts[train].sectionTimingFacts.push(fact);
    }
  }

  /** The graph decides where routes begin and end. Facts that say otherwise would be misread, so are refused. */
  private checkEnds(name: 'start' | 'end', sides: (draft: TrainDraft) => [Set<number>, Set<number>]): void {
    const stated = new Map<TrainDraft, { fact: Fact; nodes: Set<number> }>();
    const verb = name === 'start' ? 'enters' : 'leaves';
    this.atNodes(this.table.all(name), (fact, draft, node) => {
      if (sides(draft)[1].has(node))
        this.table.fail(fact, `${describeFact(fact)}: an edge of the train ${verb} this node`);
      if (!stated.has(draft)) stated.set(draft, { fact, nodes: new Set() });
      stated.get(draft)?.nodes.add(node);
    });
    for (const [draft, { fact, nodes }] of stated) {
      const [touched, inner] = sides(draft);
      for (const node of touched) {
        if (inner.has(node) || nodes.has(node)) continue;
        const [train, place] = [fact.args[0].text, this.network.nodes.terms[node].text];
        this.table.fail(
          fact,
          `no edge of train ${train} ${verb} node ${place}, but ${name}(${train},${place}) is missing`,
        );
      }
    }
  }

  private readTimes(): void {
    const { table } = this;
    for (const [name, field] of [
      ['e', 'earliest'],
      ['l', 'latest'],
    ] as const) {
      this.atNodes(table.all(name), (fact, draft, node) => {
        if (!isUnbounded(fact, 2))
          draft.addTiming(node, field, { [field]: table.time(fact, 2, this.clock) }, fact);
      });
    }
  }

  /** Our own facts state a node's costs exactly. Where there are none, the lowest threshold gives the due time. */
  private readDueTimes(): void {
    const { table } = this;
    const exact = new Set<string>();
    const keyOf = (fact: Fact, node: number): string => `${this.index.find(fact.args[0])} ${node}`;
    this.atNodes(table.all('due'), (fact, draft, node) => {
      exact.add(keyOf(fact, node));
      draft.addTiming(
        node,
        'due',
        { due: table.time(fact, 2, this.clock), weight: table.decimal(fact, 3) },
        fact,
      );
    });
    this.atNodes(table.all('one_off_cost'), (fact, draft, node) => {
      exact.add(keyOf(fact, node));
      const oneOffCost = { from: table.time(fact, 2, this.clock), amount: table.decimal(fact, 3) };
      draft.addTiming(node, 'oneOffCost', { oneOffCost }, fact);
    });
    const stepsAt = new Map<string, DelayStep[]>();
    this.atNodes(table.all('potlate'), (fact, draft, node) => {
      const key = keyOf(fact, node);
      if (exact.has(key) || isUnbounded(fact, 2)) return;
      const errorsBefore = table.errors.count;
      const [threshold, cost] = [table.time(fact, 2, this.clock), table.duration(fact, 3)];
      if (table.errors.count === errorsBefore) appendTo(stepsAt, key, { fact, draft, node, threshold, cost });
    });
    let odd: DelayStep | undefined;
    for (const steps of stepsAt.values()) {
      const [{ fact, draft, node, threshold, cost }] = steps.sort(
        (one, other) => one.threshold - other.threshold,
      );
      draft.addTiming(node, 'due', { due: threshold - cost }, fact);
      odd ??= steps.find((step, i) => i > 0 && step.cost !== step.threshold - steps[i - 1].threshold);
    }
    if (odd)
      table.warn(
        odd.fact,
        `${describeFact(odd.fact)} does not cost the seconds since the threshold before it; ` +
          'such weights are ignored wherever they stand, which could change the result',
      );
  }

  /** Visits facts that begin with a train and one of its nodes. */
  private atNodes(
    facts: readonly Fact[],
    visit: (fact: Fact, draft: TrainDraft, node: number) => void,
  ): void {
    for (const fact of facts) {
      const draft: TrainDraft | undefined = this.drafts[this.findTrain(fact, 0)];
      if (!draft) continue;
      const node = this.network.nodes.find(fact.args[1]);
      if (draft.left.has(node) || draft.entered.has(node)) visit(fact, draft, node);
      else this.table.fail(fact, `no edge of train ${fact.args[0].text} touches node ${fact.args[1].text}`);
    }
  }
}
