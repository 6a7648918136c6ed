import { Errors, Findings } from '../../model/findings.js';
import type { Finding } from '../../model/input-error.js';
import type { Subject } from '../../model/invariants/report.js';
import { checkInvariants } from '../../model/invariants/index.js';
import { MAX_SECONDS } from '../../model/limits.js';
import type { Scenario } from '../../model/scenario.js';
import { readEmbeddedRailway } from '../railway/embedded.js';
import { warnOfSurprises } from '../surprises.js';
import { Values } from '../values.js';
import { checkShape } from './check-shape.js';
import { warnOfDoubtfulTurns } from './doubtful-turns.js';
import { warnOfIdleParts } from './idle-parts.js';
import { readClock } from './read-clock.js';
import { readConnections } from './read-connections.js';
import { readNetwork } from './read-network.js';
import { readTrain } from './read-train.js';
import { resolveField } from './references.js';
import { scenarioSchema, type ConnectionDocument } from './scenario-schema.js';
import { asSameTrain, isHandOver } from './turns.js';

export const UNNAMED = 'scenario';

/** Reads a native document, which may be anything: its shape is checked here. Throws `InputError`. */
export function scenarioFromDocument(
  input: unknown,
  options: { name?: string } = {},
): { scenario: Scenario; warnings: Finding[] } {
  const errors = new Errors();
  const document = checkShape(scenarioSchema(), input, errors);
  const values = new Values(errors, readClock(document, errors));
  const indexed = readNetwork(document.network, values);
  const trains = document.trains.map((train, at) => readTrain(train, `trains[${at}]`, indexed, values));
  const { origin } = document;
  const { infrastructure, traffic } = readEmbeddedRailway(
    { infrastructure: document.network.infrastructure, traffic: document.traffic },
    errors,
  );
  const written: Scenario = {
    name: String(document.name ?? options.name ?? UNNAMED),
    clock: values.clock,
    network: { ...indexed.network, ...(infrastructure && { infrastructure }) },
    trains,
    connections: readConnections(document.connections ?? [], trains, indexed, values),
    closures: (document.closures ?? []).map((closure, at) => ({
      resource: resolveField(values, indexed.resourceIndex, closure, 'resource', `closures[${at}]`),
      from: values.time(closure, 'from', `closures[${at}]`) ?? 0,
      to: values.time(closure, 'to', `closures[${at}]`) ?? MAX_SECONDS,
      ...(closure.whatIf && { whatIf: true }),
    })),
    objective: document.objective ?? 'lexicographic',
    delayUnit: values.duration(document, 'delayUnit', '') ?? 60,
    instantSwaps: document.instantSwaps ?? true,
    origin: origin
      ? {
          format: origin.format,
          label: origin.label ?? undefined,
          hash: values.number(origin, 'hash', 'origin'),
        }
      : { format: 'native' },
    ...(traffic && { traffic }),
  };
  checkInvariants(written, (subject, message) => errors.add(placeOf(subject), message));
  errors.throwIfAny();
  const scenario = withSameTrains(written, document.connections ?? [], errors);

  const warnings = new Findings();
  warnOfSurprises(scenario, placeOf, warnings);
  warnOfIdleParts(scenario, warnings);
  warnOfDoubtfulTurns(scenario, warnings);
  if (document.utcOffset == null) values.warnOfMixedOffsets(warnings);
  return { scenario, warnings: warnings.list() };
}

/** Spells out each `sameTrain`, which needs sound routes. */
function withSameTrains(
  scenario: Scenario,
  documents: readonly ConnectionDocument[],
  errors: Findings,
): Scenario {
  const connections = scenario.connections.map((connection, at) => {
    if (!documents[at].sameTrain) return connection;
    if (isHandOver(connection)) return asSameTrain(scenario, connection);
    errors.add(
      `connections[${at}].sameTrain`,
      'needs two trains, with "event": "exit" in "from", "event": "entry" in "to", and a "minGap" of 0 or more',
    );
    return connection;
  });
  errors.throwIfAny();
  return { ...scenario, connections };
}

function placeOf(subject: Subject): string {
  if (subject.kind === 'scenario') return 'delayUnit';
  const own = `${subject.kind}s[${subject.index}]`;
  if ('train' in subject) return `trains[${subject.train}].${own}`;
  return ['node', 'section', 'resource'].includes(subject.kind) ? `network.${own}` : own;
}
