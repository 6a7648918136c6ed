import { writeScenario } from '../../formats/index.js';
import { loadScenario, STANDARD_STREAM } from '../input.js';
import { checkWritable, writeOutput } from '../output.js';

export interface ConvertFlags {
  readonly to: 'native' | 'facts';
  readonly out?: string;
}

export async function convertCommand(
  file: string,
  { to, out = STANDARD_STREAM }: ConvertFlags,
): Promise<void> {
  checkWritable(out);
  const { scenario } = await loadScenario(file);
  // A file that kept its first format's name would be answered with that format's solutions.
  const origin = { ...scenario.origin, format: to };
  writeOutput(out, writeScenario({ ...scenario, origin }, to));
}
