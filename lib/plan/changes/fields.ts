// Checks on one field of a change. Each refuses with the field's name as the place.
import { formatTime } from '../../model/clock.js';
import { quote, refuse } from '../../model/findings.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario, Seconds, Train } from '../../model/scenario.js';
import { didYouMean } from '../../model/suggest.js';
import type { NewTrain, Span } from './types.js';

export function positionOf(
  items: readonly { readonly id: string }[],
  id: string,
  field: string,
  owner = 'the scenario',
): number {
  if (typeof id !== 'string') refuse(field, `needs the id of a ${field}`);
  const ids = items.map((item) => item.id);
  return ids.indexOf(oneOf(ids, id, field, `${owner} has no ${field}`));
}

export function trainPosition({ trains }: Scenario, id: string): number {
  const repeat = trains.some((train) => train.id === id)
    ? undefined
    : trains.find(({ service }) => service === id);
  if (id && repeat)
    refuse('train', `${quote(id)} is a service: name one of its trains, such as ${quote(repeat.id)}`);
  return positionOf(trains, id, 'train');
}

/** The name as the scenario spells it. `lack` begins the message for an unknown one. */
export function oneOf(names: readonly string[], name: string, field: string, lack: string): string {
  if (typeof name !== 'string') refuse(field, 'needs a name');
  // An accent may be typed in either Unicode form.
  const found = names.includes(name) ? name : names.find((own) => own.normalize() === name.normalize());
  return found ?? refuse(field, `${lack} ${quote(name)}${didYouMean(name, names)}`);
}

export function spanOf({ clock }: Scenario, span: Span): Span {
  const [from, to] = [wholeSeconds(span.from, 'from'), wholeSeconds(span.to, 'to')];
  if (to <= from) refuse('to', `must be after the closure's start, ${formatTime(from, clock)}`);
  return { from, to };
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

export function newIdentity(
  { trains, traffic }: Scenario,
  { id, name }: NewTrain,
): Pick<Train, 'id' | 'name'> {
  const taken = new Set(trains.map((train) => train.id));
  if (id?.trim() === '') refuse('id', 'must not be empty');
  if (id !== undefined && taken.has(id)) refuse('id', `the scenario already has a train ${quote(id)}`);
  // It becomes a service, and would take over the turnarounds and connections of a namesake.
  for (const { name, return: back } of traffic?.services ?? []) taken.add(name).add(back?.name ?? name);
  if (id !== undefined && taken.has(id)) refuse('id', `the railway already has a service ${quote(id)}`);
  let number = 1;
  while (taken.has(`extra-${number}`)) number++;
  const chosen = id ?? `extra-${number}`;
  return { id: chosen, name: name ?? chosen };
}
