import { trainLabel } from '../check/wording.js';
import { formatTime } from '../model/clock.js';
import { formatDuration } from '../model/durations.js';
import type { Scenario } from '../model/scenario.js';
import type { CapacityReport, Gap, SiteCapacity } from '../plan/capacity/types.js';
import { table } from './table.js';

const ROWS = 10;
const HOUR = 3600;
/** The hours and the names share this many characters. */
const WIDTH = 110;
const HOUR_WIDTH = 5;
const MIN_HOURS = 6;
const HEADINGS = { link: 'Link', station: 'Station', resource: 'Resource' } as const;

/** The worst of each part of the report, for people. */
export function capacityLines({ sites, gaps }: CapacityReport, scenario: Scenario): string[] {
  const used = sites.filter(({ peak }) => peak);
  if (used.length === 0) return ['No train holds a track or a resource.'];
  return [
    'Occupation in % of each hour, with the trains pushed together as in UIC 406. The fullest come first.',
    ...occupationLines(used),
    '',
    ...gapLines(gaps, scenario),
    '',
    ...delayLines(sites),
  ];
}

function occupationLines(sites: readonly SiteCapacity[]): string[] {
  return (['link', 'station', 'resource'] as const).flatMap((kind) => {
    const all = sites.filter((site) => site.kind === kind);
    if (all.length === 0) return [];
    const shown = all.slice(0, ROWS);
    const room = WIDTH - Math.max(...shown.map((site) => labelOf(site).length));
    const hours = fullestHours(shown, Math.max(MIN_HOURS, Math.floor(room / HOUR_WIDTH)));
    const percent = (share: number | undefined): string =>
      share === undefined ? '' : `${Math.round(100 * share)}`;
    const rows = shown.map((site) => {
      const own = new Map(site.hours.map(({ from, occupation }) => [from, occupation]));
      const figures = [site.peak?.occupation, ...hours.map((from) => own.get(from))];
      return [labelOf(site), `${site.tracks}`, ...figures.map(percent)];
    });
    const heading = [HEADINGS[kind], 'Tracks', 'Peak', ...hours.map((from) => `${from / HOUR}h`)];
    const lines = table([heading, ...rows], [...heading.keys()].slice(1));
    return [
      '',
      ...lines,
      ...(all.length > ROWS ? [`and ${all.length - ROWS} more, which --json lists`] : []),
    ];
  });
}

/** In order of time. */
function fullestHours(sites: readonly SiteCapacity[], count: number): number[] {
  const most = new Map<number, number>();
  for (const { from, occupation } of sites.flatMap(({ hours }) => hours))
    most.set(from, Math.max(occupation, most.get(from) ?? 0));
  const fullest = [...most].sort(([, one], [, other]) => other - one).slice(0, count);
  return fullest.map(([from]) => from).sort((one, other) => one - other);
}

function gapLines(gaps: readonly Gap[], { trains }: Scenario): string[] {
  if (gaps.length === 0) return ['No train follows another on a track.'];
  const labels = new Map(trains.map((train) => [train.id, trainLabel(train)]));
  // A clock-face has the same gap every hour, which would fill the list.
  const firsts = new Map<string, Gap>();
  for (const gap of gaps) if (!firsts.has(gap.site)) firsts.set(gap.site, gap);
  const rows = [...firsts.values()]
    .slice(0, ROWS)
    .map(({ bufferSeconds, resource, time, first, second }) => [
      formatDuration(bufferSeconds),
      resource,
      formatTime(time, {}),
      ...[first, second].map((id) => labels.get(id) ?? id),
    ]);
  return [
    'The tightest gaps, one for each place. The buffer is how late the first train may be before it holds up the second.',
    '',
    ...table([['Buffer', 'Where', 'When', 'First', 'Second'], ...rows], [0]),
  ];
}

function delayLines(sites: readonly SiteCapacity[]): string[] {
  const rows = sites
    .filter(({ delayMinutes }) => delayMinutes > 0)
    .sort((one, other) => other.delayMinutes - one.delayMinutes)
    .slice(0, ROWS)
    .map((site) => [formatDuration(Math.round(60 * site.delayMinutes)), labelOf(site)]);
  if (rows.length === 0) return ['No train is late from waiting for a track.'];
  return [
    'The most weighted delay comes from waiting for these.',
    '',
    ...table([['Delay', 'Where'], ...rows], [0]),
  ];
}

function labelOf({ name, place }: SiteCapacity): string {
  return place === undefined || place === name ? name : `${name} (${place})`;
}
