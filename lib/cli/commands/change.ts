import type { Command } from 'commander';
import { writeScenario } from '../../formats/index.js';
import { refuse } from '../../model/findings.js';
import type { Scenario } from '../../model/scenario.js';
import { applyChanges } from '../../plan/changes/index.js';
import { parseChange, placeInFlag, type ChangeFlag } from '../change-flags.js';
import { relocated } from '../failure.js';
import { counted } from '../figures.js';
import { FILE_HELP } from '../help.js';
import { loadScenario, STANDARD_STREAM } from '../input.js';
import { checkOut, writeOutput } from '../output.js';
import type { ReadFlags } from '../read-flags.js';
import { printLines } from '../terminal.js';

const EPILOGUE = `
Each change may be given many times, and they apply in the order given.
A time is 7:05 or 07:05:30. A duration is 10min, PT10M, 0:10:00 or seconds.

Examples:
  --copy V1,at=6:45,id=E1         --copy V1,shift=PT15M
  --add "from=Aldermere,via=Dunhallow,to=Elverhead,at=9:00"
  --cancel G1                     --late V3,by=PT10M,stop=Dunhallow
  --close "COR platform 1,from=7:00,to=7:20"

On a railway:
  --close-link between=Carr,and=Dale,from=9:00,to=10:00
  --close-station Ashby,track=2,from=9:00,to=10:00
  --move S,by=-5min,towards=Gorton   --cancel-service X`;

interface ChangeOptions extends ReadFlags {
  readonly out?: string;
}

export function defineChange(program: Command): void {
  const changes: ChangeFlag[] = [];
  const collect = (flag: ChangeFlag['flag']) => (text: string) => changes.push({ flag, text });
  program
    .command('change')
    .description('add, cancel, delay or move trains, or close tracks')
    .argument('<file>', FILE_HELP)
    .option(
      '--copy <train,...>',
      'an extra train like this one: at= or shift=, [id=, name=]',
      collect('copy'),
    )
    .option(
      '--add <...>',
      'an extra train: from=, to=, at=, [via=, due=, dwell=, category=, id=, name=]',
      collect('add'),
    )
    .option('--cancel <train>', 'remove a train and its connections', collect('cancel'))
    .option('--late <train,...>', 'a train runs late: by=, [stop=]', collect('late'))
    .option('--move-train <train,...>', 'plan a train earlier or later: at= or by=', collect('move-train'))
    .option('--close <resource,...>', 'close a resource: from=, to=', collect('close'))
    .option(
      '--close-link <...>',
      'close the line: between=, and=, from=, to=, [track=]',
      collect('close-link'),
    )
    .option(
      '--close-station <station,...>',
      'close a station: from=, to=, [track=]',
      collect('close-station'),
    )
    .option('--move <service,...>', 'move all its trains: by=, [towards=]', collect('move'))
    .option('--cancel-service <service,...>', 'remove all its trains: [towards=]', collect('cancel-service'))
    .option('--out <file>', 'write the native scenario to this file instead of standard output')
    .addHelpText('after', EPILOGUE)
    .action((file: string, options: ChangeOptions) => changeCommand(file, changes, options));
}

async function changeCommand(
  file: string,
  flags: readonly ChangeFlag[],
  { out = STANDARD_STREAM, ...selection }: ChangeOptions,
): Promise<void> {
  if (flags.length === 0)
    refuse(
      '',
      'give a change: --copy, --add, --cancel, --late, --move-train, --close, --close-link, --close-station, --move or --cancel-service',
    );
  checkOut(out, { scenario: file });
  const { scenario } = await loadScenario(file, selection);
  const changed = applyFlags(scenario, flags);
  writeOutput(out, writeScenario(changed, 'native'));
  if (out === STANDARD_STREAM) return;

  const old = new Set(scenario.trains.map(({ id }) => id));
  const added = changed.trains.filter(({ id }) => !old.has(id));
  printLines(process.stdout, [
    ...added.map(({ id }) => `Added train ${id}`),
    `Wrote ${out}: ${counted(changed.trains.length, 'train')}, ${counted(changed.closures.length, 'closure')}`,
  ]);
}

function applyFlags(scenario: Scenario, flags: readonly ChangeFlag[]): Scenario {
  const changes = flags.map((flag) => parseChange(flag, scenario.clock));
  try {
    return applyChanges(scenario, changes);
  } catch (error) {
    throw relocated(error, (place) => {
      const [, position, field] = /^changes\[(\d+)\]\.?(.*)$/.exec(place) ?? [];
      return position === undefined ? place : placeInFlag(flags[Number(position)], field);
    });
  }
}
