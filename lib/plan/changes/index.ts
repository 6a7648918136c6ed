import { refuse } from '../../model/findings.js';
import { InputError, type Finding } from '../../model/input-error.js';
import type { Scenario } from '../../model/scenario.js';
import { withPublishedRoutesKept } from '../../railway/published/keep-routes.js';
import { addTrain } from './add-train.js';
import { cancelService } from './cancel-service.js';
import { cancelTrain } from './cancel-train.js';
import { closeLink, closeStation } from './close-place.js';
import { closeResource } from './close-resource.js';
import { copyTrain } from './copy-train.js';
import { delayTrain } from './delay-train.js';
import { moveService } from './move-service.js';
import { moveTrain } from './move-train.js';
import type { Change } from './types.js';

export type { Change } from './types.js';

const FREEING_TRACKS = new Set<Change['kind']>(['cancelTrain', 'cancelService', 'moveService']);

/**
 * The scenario after the changes, each of which sees those before it. Throws an `InputError` with a finding
 * for each change that cannot be made, at a place such as `changes[1].train`.
 */
export function applyChanges(scenario: Scenario, changes: readonly Change[]): Scenario {
  const findings: Finding[] = [];
  let changed = scenario;
  changes.forEach((change, position) => {
    try {
      changed = applyChange(changed, change);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { place, message } of error.findings)
        findings.push({ place: `changes[${position}]${place && `.${place}`}`, message });
    }
  });
  if (findings.length > 0) throw new InputError(findings);
  if (changes.some(({ kind }) => FREEING_TRACKS.has(kind)))
    changed = withPublishedRoutesKept(scenario, changed);
  // A solution in the first file's format would claim to answer that file.
  return { ...changed, origin: { format: 'native' } };
}

function applyChange(scenario: Scenario, change: Change): Scenario {
  switch (change.kind) {
    case 'copyTrain':
      return copyTrain(scenario, change);
    case 'addTrain':
      return addTrain(scenario, change);
    case 'cancelTrain':
      return cancelTrain(scenario, change);
    case 'delayTrain':
      return delayTrain(scenario, change);
    case 'moveTrain':
      return moveTrain(scenario, change);
    case 'closeResource':
      return closeResource(scenario, change);
    case 'closeLink':
      return closeLink(scenario, change);
    case 'closeStation':
      return closeStation(scenario, change);
    case 'moveService':
      return moveService(scenario, change);
    case 'cancelService':
      return cancelService(scenario, change);
    default:
      return refuse(
        'kind',
        'must be copyTrain, addTrain, cancelTrain, delayTrain, moveTrain, closeResource, closeLink, closeStation, moveService or cancelService',
      );
  }
}
