import type { TrainCalls } from '../model/calls.js';
import { quote, refuse } from '../model/findings.js';
import { placesOf } from './geometry.js';

/** The corridor of a chart. By default it is the route that passes the most places. */
export interface ChartOptions {
  /** The id of the train along whose route the chart runs. */
  readonly train?: string;
  /** Instead of a train: two or more places, from top to bottom. */
  readonly places?: readonly string[];
}

export function choosePlaces(
  trains: readonly TrainCalls[],
  { train, places }: ChartOptions,
): readonly string[] {
  if (places === undefined) {
    if (train === undefined)
      return trains.map(placesOf).reduce((most, own) => (own.length > most.length ? own : most), []);
    const chosen = trains.find(({ id }) => id === train);
    return placesOf(chosen ?? refuse('train', `the schedule has no run of train ${quote(train)}`));
  }
  if (train !== undefined) refuse('places', 'give either a train or places, not both');
  if (places.length < 2) refuse('places', 'give two places or more');
  const unused = new Set(trains.flatMap(placesOf));
  places.forEach((place, index) => {
    if (unused.delete(place)) return;
    const isRepeated = places.indexOf(place) < index;
    refuse('places', isRepeated ? `${quote(place)} stands twice` : `no train passes a place ${quote(place)}`);
  });
  return places;
}
