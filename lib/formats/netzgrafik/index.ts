import { refuse, type Findings } from '../../model/findings.js';
import { counted } from '../../model/limits.js';
import type { Category, Station } from '../../model/railway.js';
import type { KnownLink } from '../../railway/derive/links.js';
import type { Timetable } from '../../railway/derive/index.js';
import { shortTime } from '../../railway/directions.js';
import { DEFAULT_RULES } from '../../railway/rules.js';
import { keyOfLink } from '../../railway/topology.js';
import { parseHours, type Selection } from '../read-options.js';
import type { JsonObject } from '../text/json.js';
import { defined } from '../values.js';
import type { Drawing, DrawnCategory, DrawnNode, Line } from './drawing.js';
import { followLines } from './follow-lines.js';
import { connectionsOf, turnaroundsOf } from './meetings.js';
import { readDrawing } from './read-drawing.js';
import { drawnServices, serviceOf, type DrawnService } from './services.js';

const DEFAULT_HOURS = '6:00-22:00';
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/**
 * A file of SBB's Netzgrafik-Editor, as clock-face services. `summary` is told what was taken and assumed, and `doubts`
 * where the drawing contradicts itself. Throws `InputError`.
 */
export function readNetzgrafik(
  document: JsonObject,
  { name, date, hours: chosen }: Selection & { readonly name: string },
  { summary, doubts }: { readonly summary: Findings; readonly doubts: Findings },
): Timetable {
  const drawing = readDrawing(document);
  if (drawing.sections.length === 0) refuse('', 'the drawing has no lines');
  const hours = parseHours(chosen ?? DEFAULT_HOURS);
  const weekday = date === undefined ? busiestWeekday(drawing.lines) : new Date(date).getUTCDay() || 7;
  const running = followLines(drawing.sections).filter(({ line }) => runsOn(line, weekday));
  const parts = drawnServices(running, hours, doubts);
  const services = parts.flat();
  const span = `from ${shortTime(hours.from)} to before ${shortTime(hours.to)}`;
  const day = drawing.lines.every(({ weekdays }) => weekdays.length % 7 === 0)
    ? ''
    : ` on a ${WEEKDAYS[weekday - 1]}`;
  if (services.length === 0) refuse('', `no train of the drawing sets out ${span}${day}`);

  const lines = new Set(services.map(({ line }) => line));
  const { turnarounds, tooShort } = turnaroundsOf(parts);
  const connections = connectionsOf(drawing.connections, services, doubts);
  const trains = services.reduce((sum, { departures }) => sum + departures.length, 0);
  summary.add(
    '',
    `read ${counted(lines.size, 'line')} as ${counted(trains, 'train')}, which set out ${span}${day}` +
      `${chosen === undefined ? ' (by default: other hours can be chosen)' : ''}, with ` +
      `${counted(connections.length, 'connection')} and ${counted(turnarounds.length, 'turnaround')} in each interval` +
      assumptions(drawing, lines, tooShort),
  );
  return {
    name,
    ...(date !== undefined && { date }),
    ...rulesOf([...new Set([...lines].map(({ category }) => category))]),
    hasSidings: true,
    stations: drawing.nodes.map(stationOf),
    links: linksOf(services),
    services: services.map(serviceOf),
    ...(turnarounds.length > 0 && { turnarounds }),
    ...(connections.length > 0 && { connections }),
  };
}

function runsOn({ weekdays }: Line, weekday: number): boolean {
  return weekdays.length === 0 || weekdays.includes(weekday);
}

function busiestWeekday(lines: readonly Line[]): number {
  const counts = WEEKDAYS.map((_, day) => lines.filter((line) => runsOn(line, day + 1)).length);
  return counts.indexOf(Math.max(...counts)) + 1;
}

/** The least headway is the railway's, so that a link can be corrected. Only a category that needs more has its own. */
function rulesOf(categories: readonly DrawnCategory[]): Pick<Timetable, 'defaults' | 'fixed' | 'categories'> {
  const least = (key: 'headway' | 'nodeHeadway'): number | undefined =>
    categories.flatMap((category) => category[key] ?? []).sort((one, other) => one - other)[0];
  const headway = least('headway');
  return {
    defaults: { headway: headway ?? DEFAULT_RULES.headway, ...defined({ clearance: least('nodeHeadway') }) },
    fixed: headway === undefined ? [] : ['headway'],
    categories: categories.map(({ name, colour, turnaround, headway: own }): Category =>
      defined({ name, colour, turnaround, headway: own === headway ? undefined : own }),
    ),
  };
}

function stationOf({ name, tracks, x, y, connectionTime }: DrawnNode): Station {
  return defined({ name, tracks, x, y, change: connectionTime });
}

/** A drawn section is a link, even beside a way through other nodes: a train that takes that way is drawn through them. */
function linksOf(services: readonly DrawnService[]): KnownLink[] {
  const links = services.flatMap(({ legs }) =>
    legs.map(({ from, to }) => ({ from: from.node.name, to: to.node.name })),
  );
  return [...new Map(links.toReversed().map((link) => [keyOfLink(link), link])).values()].reverse();
}

function assumptions({ lines: all, nodes }: Drawing, lines: ReadonlySet<Line>, tooShort: number): string {
  const occasional = [...lines].filter(({ weekdays }) => weekdays.length === 0).length;
  const given = nodes.filter(({ tracks }) => tracks !== undefined).length;
  return [
    all.length > lines.size &&
      `Left out, as they do not run then: ${counted(all.length - lines.size, 'line')}`,
    occasional > 0 && `Taken to run, though they name no weekday: ${counted(occasional, 'line')}`,
    tooShort > 0 &&
      `No turnaround is planned where the next train back leaves too soon: ${counted(tooShort, 'end')}`,
    `Track counts are taken from ${given} of ${counted(nodes.length, 'node')}, since a capacity of 2 is the editor's default`,
  ]
    .flatMap((sentence) => (sentence ? `. ${sentence}` : []))
    .join('');
}
