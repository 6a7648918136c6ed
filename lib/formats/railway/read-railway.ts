import { Errors, Findings } from '../../model/findings.js';
import { InputError, type Finding } from '../../model/input-error.js';
import type { Railway } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import { compileRailway } from '../../railway/compile.js';
import { locate, pathOf, type Source } from '../locate.js';
import { defined } from '../values.js';
import { Fields } from './fields.js';
import { RAILWAY } from './keys.js';
import { readInfrastructure } from './read-infrastructure.js';
import { readTraffic, type ServiceSource } from './read-traffic.js';
import { withDeclaredSpelling } from './spelling.js';
import { subjectInRailway } from './subjects.js';
import { Tables, type ReadTable } from './tables.js';
import { documentOf, linesInYaml } from './yaml-document.js';
import { parseYamlEvents } from './yaml-events.js';

/** Reads a railway file, in YAML or JSON, and compiles it. The faults of both steps come together. */
export function readRailway(
  text: string,
  readTable: ReadTable | undefined,
  warnings: Findings,
): { scenario: Scenario; warnings: Finding[] } {
  const errors = new Errors();
  const yaml = parseYamlEvents(text, errors, warnings);
  const fields = new Fields(errors);
  const read = fields.object(documentOf(yaml, errors), '', RAILWAY, ['railway', 'stations', 'links']);
  const infrastructure = readInfrastructure(read, '', fields);
  const tables = new Tables(readTable, errors, warnings);
  const { traffic, sources } = readTraffic(read, '', { fields, warnings, tables });
  const head = defined({ name: read.railway ?? '', date: read.date });
  const railway = withDeclaredSpelling({ ...head, ...infrastructure, ...traffic });

  const entries = { ...railway, services: servicesByEntry(railway, sources) };
  const source: Source = {
    subjectAt: (path) => subjectInRailway(entries, path),
    linesAt: (paths) => linesInYaml(yaml, paths),
  };
  const located = (own: Findings, compilers: readonly Finding[]): Finding[] =>
    locate([...own.list(), ...compilers.map((finding) => inFile(finding, railway, sources))], source).sort(
      (one, other) => lineOf(one) - lineOf(other),
    );

  const doubts = new Findings();
  let faults: readonly Finding[] = [];
  try {
    if (!errors.isFull && (errors.count === 0 || hasAllNames(railway))) {
      const scenario = compileRailway(railway, doubts);
      if (errors.count === 0) return { scenario, warnings: located(warnings, doubts.list()) };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults = error.findings.filter((fault) => !mayFollowFrom(errors, inFile(fault, railway, sources)));
  }
  throw new InputError(located(errors, faults));
}

/** The services at the positions that they have in the file, where a table takes only one. */
function servicesByEntry({ services }: Railway, sources: readonly ServiceSource[]): unknown[] {
  const entries: unknown[] = [];
  sources.forEach(({ place, table }, at) => {
    if (table === undefined) entries[Number(pathOf(place)[1])] = services[at];
  });
  return entries;
}

/** The compiler's places are paths in the railway, where a table has become many services. */
function inFile(finding: Finding, railway: Railway, sources: readonly ServiceSource[]): Finding {
  const [, index, rest] = /^services\[(\d+)\](.*)/.exec(finding.place) ?? [];
  const source = sources[Number(index)];
  if (!source) return finding.place === 'name' ? { ...finding, place: 'railway' } : finding;
  if (source.table === undefined) return { ...finding, place: source.place + rest };
  const subject = [source.table, subjectInRailway(railway, pathOf(finding.place))].filter(Boolean).join(', ');
  return { ...finding, place: source.place, subject };
}

/** Without them, the compiler would find every station unknown and every way missing. */
function hasAllNames({ stations, links }: Railway): boolean {
  return (
    links.length > 0 &&
    stations.length > 0 &&
    stations.every(({ name }) => name !== '') &&
    links.every(({ from, to }) => from !== '' && to !== '')
  );
}

/** A value that could not be read is missing for the compiler, whose complaint about that item may be an echo. */
function mayFollowFrom(errors: Findings, { place, message }: Finding): boolean {
  if (/^there is no station "[^"]/.test(message)) return false;
  const [list, item, key] = pathOf(place);
  const isMeeting = list !== 'links' && list !== 'closures' && (key === 'from' || key === 'to');
  const isTrack = /\.(tracks?|prefer)\b/.test(place) && list !== 'stations' && list !== 'links';
  const restsOn = [isMeeting && 'services', isTrack && 'stations', key === 'category' && 'categories'];
  return errors.list().some((error) => {
    const path = pathOf(error.place);
    return (path[0] === list && path[1] === item) || restsOn.includes(path[0]);
  });
}

function lineOf({ place, line }: Finding): number {
  return line ?? Number(/^line (\d+)$/.exec(place)?.[1] ?? Number.MAX_SAFE_INTEGER);
}
