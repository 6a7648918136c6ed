import { formatDuration } from '../../lib/model/durations.js';
import type { ChangeInput } from '../api/generated/operations.js';
import { timeText } from './format.js';
import type { Plan } from './plan.js';

type Given = string | number;

const duration = (given: Given): string => (typeof given === 'number' ? formatDuration(given) : given);

function shift(given: Given): string {
  if (typeof given === 'string') return `by ${given}`;
  return `${formatDuration(Math.abs(given))} ${given < 0 ? 'earlier' : 'later'}`;
}

/** An optional part of a sentence. */
const part = (word: string, value: Given | null | undefined): string =>
  value == null || value === '' ? '' : ` ${word} ${value}`;

/** A what-if that is yet to be made, as an order. */
export function describeChange(change: ChangeInput, { byId, scenario }: Plan): string {
  const train = (id: Given): string => byId.get(String(id))?.name ?? String(id);
  const time = (given: Given): string =>
    typeof given === 'number' ? timeText(given, scenario.clock, given % 60 !== 0) : given;
  const when = (to: { departure?: Given | null; shift?: Given | null }): string =>
    to.departure == null ? shift(to.shift ?? 0) : `at ${time(to.departure)}`;
  const close = (
    what: string,
    { from, to, track }: { from: Given; to: Given; track?: string | null },
  ): string => `Close${part('track', track && `${track} of`)} ${what} from ${time(from)} until ${time(to)}`;
  const { addTrain, cancelService, cancelTrain, copyTrain, delayTrain, moveService, moveTrain } = change;
  const { closeLink, closeResource, closeStation } = change;

  if (addTrain) {
    const { name, category, from, to, departure, via } = addTrain;
    const stops = [via ?? []].flat().join(', ');
    return `Add ${name ?? 'a train'}${category ? ` (${category})` : ''} from ${from} to ${to} at ${time(departure)}${stops && `, stopping at ${stops}`}`;
  }
  if (copyTrain) return `Copy ${train(copyTrain.train)}${part('as', copyTrain.name)} ${when(copyTrain)}`;
  if (moveTrain) return `Run ${train(moveTrain.train)} ${when(moveTrain)}`;
  if (delayTrain)
    return `Delay ${train(delayTrain.train)}${part('at', delayTrain.stop)} by ${duration(delayTrain.delay)}`;
  if (cancelTrain) return `Cancel ${train(cancelTrain.train)}`;
  if (moveService)
    return `Move ${moveService.service}${part('towards', moveService.towards)} ${shift(moveService.shift)}`;
  if (cancelService) return `Cancel ${cancelService.service}${part('towards', cancelService.towards)}`;
  if (closeLink) return close([closeLink.between].flat().join(' – '), closeLink);
  if (closeStation) return close(closeStation.station, closeStation);
  if (closeResource) return close(String(closeResource.resource), closeResource);
  return Object.keys(change).join();
}
