import { existsSync, readFileSync } from 'node:fs';
import { checkSchedule } from '../../lib/check/index.js';
import { readSchedule } from '../../lib/formats/index.js';
import { timeProcess } from '../command.js';
import { scratchPath } from '../data.js';
import type { Instance, Peer, PeerRun } from './types.js';

/**
 * It stops at the first schedule within a given score, so it gets the best published one: 0 unless listed.
 * The published 0.08 of 04 is five seconds, rounded down. The flags for 05 are those of its README.
 */
const GOALS: Readonly<Partial<Record<string, { score: number; flags?: readonly string[] }>>> = {
  '04': { score: 0.084 },
  '05': {
    score: 37.5,
    flags: [
      '--max_penalty_per_intention',
      '13.0',
      '--connection_badness_factor',
      '3.5',
      '--director_type',
      'PRIORITY_CONFLICT',
    ],
  },
};

/** By default Java takes a quarter of the memory, which may be too little for the large instances. */
const HEAP = '-XX:MaxRAMPercentage=75';

/** iquadrat/sbb-train-scheduler, as one runnable jar. */
export function sbbTrainScheduler(jar: string, timeoutSeconds: number): Peer {
  const run = ({ name, file, scenario }: Instance): PeerRun => {
    const { score, flags = [] } = GOALS[name] ?? { score: 0 };
    const out = scratchPath(`${name}-peer-solution.json`);
    const args = [HEAP, '-jar', jar, file, out, '--max_penalty', `${score}`, ...flags];
    const { stderr, wallSeconds: seconds } = timeProcess('java', args, timeoutSeconds);
    const note = `told to reach ${score}`;
    if (seconds >= timeoutSeconds) return { seconds: timeoutSeconds, end: 'timeout', note };
    if (!existsSync(out)) {
      console.error(stderr ?? 'java could not be started.');
      return { seconds, end: 'failed', note };
    }
    const { schedule, violations } = readSchedule(readFileSync(out), scenario);
    return {
      seconds,
      end: 'finished',
      verdict: checkSchedule(scenario, schedule),
      // A slip in the file's form is no reason to discount a peer's schedule.
      note: violations.length > 0 ? `${note}; ${violations.length} breaches of the file format` : note,
    };
  };
  return { name: 'sbb-train-scheduler', objective: 'weighted', run };
}
