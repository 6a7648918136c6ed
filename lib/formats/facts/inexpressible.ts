import { Errors, quote } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { DisjointSets } from '../../preprocess/disjoint-sets.js';
import type { Problem, Tie } from '../../preprocess/problem.js';

/** Refuses by name all that the paper's facts and encoding cannot say. */
export function refuseInexpressible(scenario: Scenario, problem: Problem): void {
  const errors = new Errors();
  const cannot = (what: string): void => errors.add('', `the fact format cannot express ${what}`);
  const { sections, resources } = scenario.network;
  if (!scenario.instantSwaps) cannot('a ban on instant swaps');
  for (const { resource } of scenario.closures)
    cannot(`the closure of resource ${quote(resources[resource].id)}`);
  for (const clockFace of new Set(scenario.trains.flatMap(({ repeat }) => repeat?.clockFace ?? [])))
    cannot(`the clock-face ${quote(clockFace)}`);
  const followed = new Set<number>();
  for (const section of sections) {
    for (const { resource, releaseTime, following } of section.uses) {
      if (following) followed.add(resource);
      if (releaseTime === undefined || releaseTime === resources[resource].releaseTime) continue;
      cannot(
        `the release time that section ${quote(section.id)} sets for resource ${quote(resources[resource].id)}`,
      );
    }
  }
  for (const resource of followed)
    cannot(`that trains may follow each other on resource ${quote(resources[resource].id)}`);
  for (const ties of problem.exemptions.ties) {
    const pair = findChainedPair(problem, ties);
    if (!pair) continue;
    const [one, other] = pair.map((area) => quote(scenario.trains[problem.areas.trainOf[area]].id));
    const resource = quote(resources[problem.areas.resource[pair[0]]].id);
    cannot(
      `the chain of shared tracks that exempts trains ${one} and ${other} from each other on resource ${resource}`,
    );
  }
  errors.throwIfAny();
}

/** Two areas of different trains that are exempt from each other only through a third. */
function findChainedPair({ areas }: Problem, ties: readonly Tie[]): [number, number] | undefined {
  const chaining = ties.filter((tie) => tie.chains);
  const chained = new DisjointSets();
  for (const tie of chaining) chained.join(...tie.areas);
  const direct = new Set(
    chaining.flatMap(({ areas: [one, other] }) => [`${one} ${other}`, `${other} ${one}`]),
  );
  const members = new Set(chaining.flatMap((tie) => tie.areas));
  for (const one of members) {
    for (const other of members) {
      if (areas.trainOf[one] === areas.trainOf[other] || direct.has(`${one} ${other}`)) continue;
      if (chained.find(one) === chained.find(other)) return [one, other];
    }
  }
  return undefined;
}
