import { Errors, Findings, refuse } from '../../model/findings.js';
import { describeFinding, InputError, type Finding } from '../../model/input-error.js';
import type { Railway } from '../../model/railway.js';
import { checkCorrections } from '../../railway/correct/check.js';
import type { Corrections, LinkCorrection, StationCorrection } from '../../railway/correct/corrections.js';
import { correctTimetable, deriveCorrected } from '../../railway/correct/index.js';
import { allStations, type Timetable } from '../../railway/derive/index.js';
import { locate, type Source } from '../locate.js';
import { decode } from '../text/decode.js';
import { defined } from '../values.js';
import { Fields } from './fields.js';
import { CORRECTIONS, LINK_CORRECTION, RULES, STATION_CORRECTION } from './keys.js';
import { readTracks } from './read-infrastructure.js';
import { readTraffic } from './read-traffic.js';
import { spellingAmong } from './spelling.js';
import { subjectInRailway } from './subjects.js';
import { Tables } from './tables.js';
import { documentOf, linesInYaml } from './yaml-document.js';
import { parseYamlEvents } from './yaml-events.js';

/** The place of every finding about a file of corrections. Its message says where in the file. */
export const CORRECTIONS_PLACE = 'corrections';

/** The railway of a timetable under a file of corrections. Throws `InputError`. */
export function correctedRailway(
  timetable: Timetable,
  file: Uint8Array | string,
  warnings: Findings,
): Railway {
  const doubts = new Findings();
  let source: Source = { subjectAt: () => undefined, linesAt: () => [] };
  const inFile = (findings: readonly Finding[]): Finding[] =>
    locate(findings, source).map((finding) => ({
      place: CORRECTIONS_PLACE,
      message: describeFinding(finding),
    }));

  let corrections: Corrections;
  let corrected: Timetable;
  try {
    const errors = new Errors();
    const yaml = parseYamlEvents(decode(file, doubts), errors, doubts);
    const document = documentOf(yaml, errors) ?? refuse('', 'the file has no corrections');
    source = {
      subjectAt: (path) => subjectInRailway(document, path),
      linesAt: (paths) => linesInYaml(yaml, paths),
    };
    corrections = spelledAsIn(timetable, readCorrections(document, new Fields(errors), doubts));
    if (errors.count === 0) checkCorrections(corrections, errors);
    errors.throwIfAny();
    corrected = correctTimetable(timetable, corrections, doubts);
  } catch (error) {
    throw error instanceof InputError ? new InputError(inFile(error.findings)) : error;
  }
  const railway = deriveCorrected(corrected, corrections, { warnings, doubts });
  for (const { place, message } of inFile(doubts.list())) warnings.add(place, message);
  return railway;
}

function readCorrections(document: unknown, fields: Fields, warnings: Findings): Corrections {
  const read = fields.object(document, '', CORRECTIONS);
  const tables = new Tables(undefined, fields.errors, warnings);
  const { categories, turnarounds, connections, joins, splits, closures } = readTraffic(read, '', {
    fields,
    warnings,
    tables,
  }).traffic;
  const stations = fields.list(read.stations, 'stations', (item, path): StationCorrection => {
    const { name = '', tracks, was, ...rest } = fields.object(item, path, STATION_CORRECTION, ['name']);
    const old = fields.list(was, `${path}.was`, (one, place) => fields.scalar(one, place, 'name') ?? '');
    return defined({
      name,
      tracks: readTracks(tracks, `${path}.tracks`, fields),
      was: old.length > 0 ? old : undefined,
      ...rest,
    });
  });
  const links = fields.list(read.links, 'links', (item, path): LinkCorrection => ({
    from: '',
    to: '',
    ...fields.object(item, path, LINK_CORRECTION, ['from', 'to']),
  }));
  const defaults = read.defaults === undefined ? undefined : fields.object(read.defaults, 'defaults', RULES);
  return {
    name: read.railway,
    defaults,
    stations,
    links,
    categories,
    turnarounds,
    connections,
    joins,
    splits,
    closures,
  };
}

/** Names are compared exactly, and a planner's keyboard may not spell them as the timetable does. */
function spelledAsIn(timetable: Timetable, corrections: Corrections): Corrections {
  const all = [...allStations(timetable.stations ?? [], [], timetable), ...corrections.stations];
  const spell = spellingAmong(all.map(({ name }) => name));
  const meetings = <One extends { readonly at: string }>(list?: readonly One[]): One[] | undefined =>
    list?.map((one) => ({ ...one, at: spell(one.at) }));
  return {
    ...corrections,
    stations: corrections.stations.map((one) =>
      defined({ ...one, name: spell(one.name), was: one.was?.map(spell) }),
    ),
    links: corrections.links.map((one) => ({ ...one, from: spell(one.from), to: spell(one.to) })),
    turnarounds: meetings(corrections.turnarounds),
    connections: meetings(corrections.connections),
    joins: meetings(corrections.joins),
    splits: meetings(corrections.splits),
    closures: corrections.closures?.map(({ station, link, ...rest }) =>
      defined({
        link: link && ([spell(link[0]), spell(link[1])] as const),
        station: station && spell(station),
        ...rest,
      }),
    ),
  };
}
