import { refuse } from '../../model/findings.js';
import type { Scenario, Train } from '../../model/scenario.js';
import type { Run, Schedule } from '../../model/schedule.js';
import { formatTime } from '../time.js';
import { markersOf, routeOf } from './labels.js';

/** SBB demands a route path. This is the name that its own files give to the main one. */
const MAIN_PATH = 'standard';

/** Writes text directly, a section a line: a large solution has tens of thousands. */
export function writeSbbSolution(schedule: Schedule, scenario: Scenario): string {
  if (!scenario.instantSwaps) {
    refuse(
      '',
      'an SBB solution cannot order simultaneous events, as this scenario needs: write a native schedule',
    );
  }
  const trains = new Map(scenario.trains.map((train) => [train.id, train]));
  const idText = memoize(typedId);
  const timeText = memoize((seconds: number) => formatTime(seconds, scenario.clock));

  const writeRun = ({ train: id, passages }: Run): string => {
    const train = trains.get(id);
    const markers = markersOf(scenario, train);
    const routePaths = routePathsOf(scenario, train);
    const lines = passages.map(({ section, entry, exit }, index) => {
      const marker = markers.get(section);
      return (
        `        {"entry_time":"${timeText(entry)}","exit_time":"${timeText(exit)}",` +
        `"route":${idText(routeOf(scenario, section) ?? id)},"route_path":${idText(routePaths.get(section) ?? MAIN_PATH)},` +
        `"route_section_id":${JSON.stringify(section)},"sequence_number":${index + 1},` +
        `"section_requirement":${marker === undefined ? null : JSON.stringify(marker)}}`
      );
    });
    return `    {\n      "service_intention_id": ${idText(id)},\n      "train_run_sections": [\n${lines.join(',\n')}\n      ]\n    }`;
  };

  return [
    '{',
    `  "problem_instance_label": ${JSON.stringify(scenario.origin.label ?? scenario.name)},`,
    `  "problem_instance_hash": ${scenario.origin.hash ?? 0},`,
    '  "hash": 0,',
    '  "train_runs": [',
    schedule.runs.map(writeRun).join(',\n'),
    '  ]',
    '}\n',
  ].join('\n');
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
function typedId(id: string): string {
  return /^(0|-?[1-9]\d{0,14})$/.test(id) ? id : JSON.stringify(id);
}

function memoize<Key>(compute: (key: Key) => string): (key: Key) => string {
  const known = new Map<Key, string>();
  return (key) => {
    let text = known.get(key);
    if (text === undefined) known.set(key, (text = compute(key)));
    return text;
  };
}
