// Checks on one field of a change. Each refuses with the field's name as the place.
import { quote, refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario, Seconds, Train } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';
import type { NewTrain } from './types.js';

export function positionOf(
  items: readonly { readonly id: string }[],
  id: string,
  field: string,
  owner = 'the scenario',
): number {
  if (typeof id !== 'string') refuse(field, `needs the id of a ${field}`);
  const ids = items.map((item) => item.id);
  // An accent may be typed in either Unicode form.
  const position = ids.includes(id)
    ? ids.indexOf(id)
    : ids.findIndex((own) => own.normalize() === id.normalize());
  if (position < 0) refuse(field, `${owner} has no ${field} ${quote(id)}${didYouMean(id, ids)}`);
  return position;
}

export function wholeSeconds(value: number, field: string, least = 0): Seconds {
  if (Number.isInteger(value) && value >= least && value <= MAX_SECONDS) return value;
  return refuse(field, `must be whole seconds from ${least} to ${MAX_SECONDS}, not ${value}`);
}

/** For a time that a change works out from the field. */
export function onTheClock(time: Seconds, field: string): Seconds {
  if (time < 0) refuse(field, "would move the train before the start of the scenario's clock");
  if (time > MAX_SECONDS) refuse(field, "would move the train past the end of the scenario's clock");
  return time;
}

export function newIdentity({ trains }: Scenario, { id, name }: NewTrain): Pick<Train, 'id' | 'name'> {
  const taken = new Set(trains.map((train) => train.id));
  if (id?.trim() === '') refuse('id', 'must not be empty');
  if (id !== undefined && taken.has(id)) refuse('id', `the scenario already has a train ${quote(id)}`);
  let number = 1;
  while (taken.has(`extra-${number}`)) number++;
  const chosen = id ?? `extra-${number}`;
  return { id: chosen, name: name ?? chosen };
}
