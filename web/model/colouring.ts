// What a train's colour stands for, and which trains a chart leaves out.
import { useMemo } from 'react';
import { groupBy } from '../../lib/model/group-by.js';
import { useParam } from '../api/hooks.js';
import { byName } from './format.js';
import { legible } from './legible.js';
import type { Train } from './plan.js';

/** Each begins at so many seconds of delay. */
export const GRADES = [
  { from: 0, name: 'On time', colour: 'train' },
  { from: Number.MIN_VALUE, name: 'Under 1 min late', colour: 'late-1' },
  { from: 60, name: '1–5 min', colour: 'late-2' },
  { from: 300, name: '5–15 min', colour: 'late-3' },
  { from: 900, name: '15 min or more', colour: 'late-4' },
] as const;

export function gradeOf({ delaySeconds }: Pick<Train, 'delaySeconds'>): number {
  return GRADES.findLastIndex(({ from }) => delaySeconds >= from);
}

/** Like the grades' colours, these are variables of plot.css. None is orange or red, which mean lateness. */
export const GROUP_COLOURS = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `group-${number}`);

export type Trait = 'line' | 'category' | 'lateness' | 'train';

export interface Group {
  readonly name: string;
  /** A variable of the style sheet, or a train's own `#rrggbb`. */
  readonly colour: string;
}

export interface Colouring {
  readonly trait: Trait;
  /** Those that tell these trains apart. */
  readonly traits: readonly Trait[];
  readonly groups: readonly Group[];
  /** The names of the groups that are left out. */
  readonly hidden: readonly string[];
  /** None for a train that is left out. */
  colourOf(trainId: string): string | undefined;
}

function groupOf(train: Train, trait: Trait): string {
  if (trait === 'lateness') return GRADES[gradeOf(train)].name;
  return (trait === 'train' ? train.name : train[trait]) ?? 'Other';
}

function groupsOf(trains: readonly Train[], trait: Trait): Group[] {
  const members = groupBy(trains, (train) => groupOf(train, trait));
  if (trait === 'lateness') return GRADES.filter(({ name }) => members.has(name));
  const named = [...members].sort(([one], [other]) => byName(one, other));
  const own = named.map(([, [{ colour }]]) => colour && legible(colour));
  // A colour that several groups have is that of something else, such as the category of several lines.
  return named.map(([name], at) => ({
    name,
    colour:
      (own.indexOf(own[at]) === own.lastIndexOf(own[at]) && own[at]) ||
      GROUP_COLOURS[at % GROUP_COLOURS.length],
  }));
}

function colouringOf(trains: readonly Train[], offered: readonly Trait[], wanted = '', hide = ''): Colouring {
  const count = (trait: Trait): number => new Set(trains.map((train) => groupOf(train, trait))).size;
  const traits = offered.filter((trait) => trait === 'lateness' || count(trait) > 1);
  const trait =
    traits.find((own) => own === wanted) ??
    traits.find((own) => count(own) > 1 && count(own) <= 2 * GROUP_COLOURS.length) ??
    'lateness';
  const groups = groupsOf(trains, trait);
  const left = new URLSearchParams(hide).getAll(trait);
  const colours = new Map(
    groups.flatMap(({ name, colour }) => (left.includes(name) ? [] : [[name, colour]])),
  );
  const byTrain = new Map(trains.map((train) => [train.id, colours.get(groupOf(train, trait))]));
  const hidden = groups.flatMap(({ name }) => (colours.has(name) ? [] : name));
  return { trait, traits, groups, hidden, colourOf: (trainId) => byTrain.get(trainId) };
}

/** As the URL's `hide` has them. */
export function hiddenText(trait: Trait, names: readonly string[]): string | undefined {
  return String(new URLSearchParams(names.map((name) => [trait, name]))) || undefined;
}

/** By the URL's trait, or else by the first that is offered and has several groups, but not too many. */
export function useColouring(trains: readonly Train[], offered: readonly Trait[]): Colouring {
  const [[wanted], [hide]] = [useParam('colour'), useParam('hide')];
  return useMemo(() => colouringOf(trains, offered, wanted, hide), [trains, offered, wanted, hide]);
}
