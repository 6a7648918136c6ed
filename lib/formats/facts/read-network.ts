import type { Network, ResourceUse, Section } from '../../model/scenario.js';
import { appendTo } from '../../preprocess/lists.js';
import { UNKNOWN } from '../id-index.js';
import { describeFact, type FactTable } from './fact-table.js';
import { TermIndex, textOf } from './term-index.js';
import { functionTerm, type Fact, type Term } from './terms.js';

export interface FactNetwork {
  readonly network: Network;
  readonly nodes: TermIndex;
  /** A section is named by its pair of nodes. */
  readonly sections: TermIndex;
  readonly resources: TermIndex;
}

/** The pair of nodes in `edge(T,V,V')`. */
export function pairOf(edge: Fact): Term {
  return functionTerm('', edge.args.slice(1));
}

export function readNetwork(table: FactTable): FactNetwork {
  const [nodes, sections, resources] = [new TermIndex(), new TermIndex(), new TermIndex()];
  const ends: [number, number][] = [];
  const addSection = (pair: Term, fact: Fact): number => {
    if (pair.kind !== 'function' || pair.name !== '' || pair.args.length !== 2) {
      table.fail(fact, `${describeFact(fact)} must name an edge as a pair of nodes, such as (1,3)`);
      return UNKNOWN;
    }
    const section = sections.add(pair, fact);
    ends[section] ??= [nodes.add(pair.args[0], fact), nodes.add(pair.args[1], fact)];
    return section;
  };
  const runningTimes = new Map(
    table.unique('m').map((fact) => [addSection(fact.args[0], fact), table.duration(fact, 1)]),
  );
  for (const fact of table.all('edge')) addSection(pairOf(fact), fact);

  const findSection = (fact: Fact, position: number): number => {
    const section = sections.find(fact.args[position]);
    if (section === UNKNOWN)
      table.warn(fact, `${describeFact(fact)} is ignored: no edge or m fact has this edge`);
    return section;
  };
  const releaseTimes = table.unique('b').map((fact) => {
    resources.add(fact.args[0], fact);
    return table.duration(fact, 1);
  });
  const uses = new Map<number, ResourceUse[]>();
  const missing = new Set<string>();
  for (const fact of table.all('resource')) {
    const [name] = fact.args;
    const resource = resources.find(name);
    if (resource !== UNKNOWN) appendTo(uses, findSection(fact, 1), { resource });
    else if (missing.size < missing.add(name.text).size) {
      table.fail(fact, `resource ${name.text} has no blocked time: add b(${name.text},SECONDS)`);
    }
  }

  const scaleFact = table.unique('penalty_scale').at(0);
  const statedScale = scaleFact ? table.integer(scaleFact, 0) : 1;
  const scale = Math.max(statedScale, 1);
  if (scaleFact && statedScale < 1) table.fail(scaleFact, 'the penalty scale must be 1 or more');
  const penalties = new Map(
    table.unique('penalty').map((fact) => [findSection(fact, 0), table.integer(fact, 1) / scale]),
  );
  const places = new Map(table.unique('place').map(({ args }) => [nodes.find(args[0]), textOf(args[1])]));

  const network: Network = {
    nodes: nodes.terms.map((_, node) => ({ id: nodes.idAt(node), place: places.get(node) })),
    sections: sections.terms.map(({ text: id }, at): Section => {
      const runningTime = runningTimes.get(at);
      if (runningTime === undefined)
        table.fail(sections.facts[at], `edge ${id} has no travel time: add m(${id},SECONDS)`);
      const [from, to] = ends[at];
      return {
        id,
        from,
        to,
        runningTime: runningTime ?? 0,
        penalty: penalties.get(at) ?? 0,
        uses: uses.get(at) ?? [],
      };
    }),
    resources: resources.terms.map((_, at) => ({ id: resources.idAt(at), releaseTime: releaseTimes[at] })),
  };
  return { network, nodes, sections, resources };
}
