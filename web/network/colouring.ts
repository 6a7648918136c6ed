import { delayText } from '../model/format.js';
import type { Site } from './graph.js';
import type { Capacity } from './load.js';

/** A figure of each station and link, in grades. network.css has a colour for each grade. */
export interface Colouring {
  readonly title: string;
  /** By grade. */
  readonly legend: readonly string[];
  gradeOf(site: Site): number;
  describe(site: Site): string;
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function gradeOfOccupation(share: number): number {
  return Math.min(3, Math.floor(Math.round(100 * share) / 25));
}

export function byOccupation({ stationPeaks, linkPeaks }: Capacity): Colouring {
  const of = ({ kind, index }: Site): number => (kind === 'station' ? stationPeaks : linkPeaks)[index];
  return {
    title: 'Fullest hour',
    legend: ['under 25%', '25 to 50%', '50 to 75%', '75% or more'],
    gradeOf: (site) => gradeOfOccupation(of(site)),
    describe: (site) => `${percent(of(site))} occupied in its fullest hour`,
  };
}

export function byDelay({ stationDelayMinutes, linkDelayMinutes }: Capacity): Colouring {
  const of = ({ kind, index }: Site): number =>
    (kind === 'station' ? stationDelayMinutes : linkDelayMinutes)[index];
  return {
    title: 'Delay caused',
    legend: ['none', 'up to 5 min', 'up to 30 min', 'more'],
    gradeOf: (site) => [0, 5, 30].filter((minutes) => of(site) > minutes).length,
    describe: (site) =>
      of(site) > 0 ? `Causes ${delayText(of(site))} of weighted delay` : 'Causes no delay',
  };
}
