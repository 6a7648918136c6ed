import { Errors, type Findings, refuse } from '../../model/findings.js';
import type { Subject } from '../../model/invariants/report.js';
import { checkInvariants } from '../../model/invariants/index.js';
import type { Scenario } from '../../model/scenario.js';
import { warnOfSurprises } from '../surprises.js';
import { isDate, normalOffset } from '../time.js';
import { describeFact, FactTable, type Predicate } from './fact-table.js';
import { parseFacts } from './parse.js';
import { readConnections } from './read-connections.js';
import { readNetwork } from './read-network.js';
import { TrainReader } from './read-trains.js';
import { textOf } from './term-index.js';
import type { Fact } from './terms.js';

/** Reads the fact format of "Train Scheduling with Hybrid Answer Set Programming". */
export function readFacts(text: string, name: string, warnings: Findings): Scenario {
  const errors = new Errors();
  const table = new FactTable(parseFacts(text, errors), errors, warnings);
  errors.throwIfAny();
  if (table.all('tl').length === 0 && table.all('scenario_name').length === 0) {
    refuse('', 'the facts name no train: add one such as tl(t1).');
  }

  const settings = readSettings(table, name);
  const network = readNetwork(table);
  const trainReader = new TrainReader(table, network, settings.clock);
  const trains = trainReader.read();
  const { connections, facts } = readConnections(table, network, trainReader);
  const scenario: Scenario = {
    ...settings,
    network: network.network,
    trains,
    connections,
    closures: [],
    instantSwaps: true,
    origin: { format: 'facts' },
  };

  const factOf = (subject: Subject): Fact | undefined => {
    if (subject.kind === 'scenario') return table.unique('delay_unit')[0];
    if (subject.kind === 'nodeTiming')
      return trainReader.drafts[subject.train].nodeTimingFacts[subject.index];
    if (subject.kind === 'sectionTiming')
      return trainReader.drafts[subject.train].sectionTimingFacts[subject.index];
    if (subject.kind === 'section') return network.sections.facts[subject.index];
    if (subject.kind === 'resource') return network.resources.facts[subject.index];
    if (subject.kind === 'train') return trainReader.index.facts[subject.index];
    return subject.kind === 'connection' ? facts[subject.index] : undefined;
  };
  const placeOf = (subject: Subject): string => {
    const fact = factOf(subject);
    return fact ? `line ${fact.line}` : '';
  };
  checkInvariants(scenario, (subject, message) => errors.add(placeOf(subject), message));
  errors.throwIfAny();
  warnOfSurprises(scenario, placeOf, warnings);
  return scenario;
}

function readSettings(
  table: FactTable,
  name: string,
): Pick<Scenario, 'name' | 'clock' | 'objective' | 'delayUnit'> {
  const setting = (
    predicate: Predicate,
    expected: string,
    isValid: (text: string) => boolean,
  ): string | undefined => {
    const fact = table.unique(predicate).at(0);
    const value = fact && textOf(fact.args[0]);
    if (!fact || isValid(value ?? '')) return value;
    table.fail(fact, `${describeFact(fact)}: expected ${expected}`);
    return undefined;
  };
  const date = setting('clock_date', '"YYYY-MM-DD"', isDate);
  const isOffset = (text: string): boolean => date !== undefined && normalOffset(text) === text;
  const objective = setting('objective', 'lexicographic or weighted', (text) =>
    /^(lexicographic|weighted)$/.test(text),
  );
  return {
    name: setting('scenario_name', 'a name', () => true) ?? name,
    clock: { date, offset: setting('clock_offset', '"+01:00" or "Z", beside a clock_date', isOffset) },
    objective: objective === 'weighted' ? objective : 'lexicographic',
    delayUnit: Number(setting('delay_unit', 'seconds', (text) => /^\d+$/.test(text)) ?? 60),
  };
}
