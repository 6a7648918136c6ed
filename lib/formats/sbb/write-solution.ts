import { formatTime } from '../../model/clock.js';
import { refuse } from '../../model/findings.js';
import type { Scenario, Train } from '../../model/scenario.js';
import type { Run, Schedule } from '../../model/schedule.js';
import { markersOf, routeOf } from './labels.js';

/** SBB demands a route path. This is the name that its own files give to the main one. */
const MAIN_PATH = 'standard';

/** Writes a run a line. The pieces are to be joined with nothing between them. */
export function writeSbbSolution(schedule: Schedule, scenario: Scenario): string[] {
  if (!scenario.instantSwaps) {
    refuse(
      '',
      'an SBB solution cannot order simultaneous events, as this scenario needs: write a native schedule',
    );
  }
  const trains = new Map(scenario.trains.map((train) => [train.id, train]));
  const typed = memoize(typedId);
  const timeText = memoize((seconds: number) => formatTime(seconds, scenario.clock));

  const writeRun = ({ train: id, passages }: Run): string => {
    const train = trains.get(id);
    const markers = markersOf(scenario, train);
    const routePaths = routePathsOf(scenario, train);
    const sections = passages.map(({ section, entry, exit }, index) => ({
      entry_time: timeText(entry),
      exit_time: timeText(exit),
      route: typed(routeOf(scenario, section) ?? id),
      route_path: typed(routePaths.get(section) ?? MAIN_PATH),
      route_section_id: section,
      sequence_number: index + 1,
      section_requirement: markers.get(section) ?? null,
    }));
    return `    ${JSON.stringify({ service_intention_id: typed(id), train_run_sections: sections })}`;
  };

  const head = [
    '{',
    `  "problem_instance_label": ${JSON.stringify(scenario.origin.label ?? scenario.name)},`,
    `  "problem_instance_hash": ${scenario.origin.hash ?? 0},`,
    '  "hash": 0,',
    '  "train_runs": [',
  ].join('\n');
  return [head, ...schedule.runs.map((run, at) => `${at > 0 ? ',' : ''}\n${writeRun(run)}`), '\n  ]\n}\n'];
}

function routePathsOf({ network }: Scenario, train: Train | undefined): Map<string, string | undefined> {
  const paths = new Map<string, string | undefined>();
  const sections = train?.sections ?? [];
  for (let i = 0; i < sections.length; i++) {
    const { id, routePath } = network.sections[sections[i]];
    paths.set(id, routePath);
  }
  return paths;
}

/** SBB writes an id that is a numeral as a number. */
function typedId(id: string): string | number {
  return /^(0|-?[1-9]\d{0,14})$/.test(id) ? Number(id) : id;
}

function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
