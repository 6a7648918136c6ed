import type { Network, Train } from '../model/scenario.js';
import type { ScenarioSize } from './stored-types.js';

export function sizeOf(trains: readonly Train[], { sections }: Network): ScenarioSize {
  const size = { sections: 0, uses: 0 };
  for (const train of trains) {
    size.sections += train.sections.length;
    for (const section of train.sections) size.uses += sections[section].uses.length;
  }
  return size;
}
