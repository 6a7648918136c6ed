import type { Following, ResourceUse, Scenario, Section } from '../../lib/model/scenario.js';
import { Dice } from './dice.js';

/**
 * For an odd seed, lets trains follow each other on most uses where the model allows it. Headways differ, and may
 * be longer than running and release time together. Ordinary uses remain among them.
 */
export function withSomeFollowing(seed: number, scenario: Scenario): Scenario {
  if (seed % 2 === 0) return scenario;
  const dice = new Dice(seed ^ 0x5bd1e995);
  const { network, trains } = scenario;
  const directions = network.resources.map(() =>
    dice.pick<(section: Section) => Following['direction'] | undefined>([
      () => undefined,
      () => 'up',
      () => dice.pick(['up', 'up', 'down']),
      () => dice.pick(['up', 'up', 'down', undefined]),
      ({ from, to }) => (from < to ? 'up' : 'down'),
    ]),
  );
  const isKept = (index: number, { resource }: ResourceUse): boolean => {
    const { from, to } = network.sections[index];
    return trains
      .flatMap(({ sections }) => (sections.includes(index) ? sections : []))
      .map((other) => network.sections[other])
      .some(
        (other) =>
          (other.from === to || other.to === from) && other.uses.some((use) => use.resource === resource),
      );
  };
  const sections = network.sections.map((section, index) => ({
    ...section,
    uses: section.uses.map((use) => {
      const direction = isKept(index, use) ? undefined : directions[use.resource](section);
      const headway = dice.between(1, dice.pick([1, 1, 1, 3]) * (section.runningTime + 2));
      return direction ? { ...use, following: { direction, headway } } : use;
    }),
  }));
  return { ...scenario, name: `${scenario.name} with following`, network: { ...network, sections } };
}
