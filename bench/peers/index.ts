// Runs Signalbox and the peers, which are built elsewhere, one after another on the challenge's instances.
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readScenario } from '../../lib/formats/index.js';
import type { Objective } from '../../lib/model/scenario.js';
import { runSolve, type Outcome } from '../command.js';
import { readInstance, scratchPath, unzipped } from '../data.js';
import { clingoDl } from './clingo-dl.js';
import { sbbTrainScheduler } from './sbb-train-scheduler.js';
import { judge, type Contest } from './targets.js';
import type { Instance, Peer, PeerRun } from './types.js';
import { quality, rounded, startTable } from '../report.js';

export const PEER_OPTIONS = {
  'clingo-dl': { type: 'string' },
  'paper-encoding': { type: 'string' },
  'sbb-train-scheduler': { type: 'string' },
  'peer-timeout': { type: 'string' },
} as const;

const DEFAULT_TIMEOUT = 600;

type PeerFlags = Readonly<Partial<Record<keyof typeof PEER_OPTIONS, string>>>;

export function choosePeers(flags: PeerFlags, refuse: (message: string) => never): Peer[] {
  const timeout = Number(flags['peer-timeout'] ?? DEFAULT_TIMEOUT);
  if (!Number.isInteger(timeout) || timeout <= 0) refuse('--peer-timeout takes whole seconds, 1 or more.');
  const [program, encoding, jar] = (['clingo-dl', 'paper-encoding', 'sbb-train-scheduler'] as const).map(
    (option) => {
      const path = flags[option];
      if (path !== undefined && !existsSync(path)) refuse(`--${option}: there is no file "${path}".`);
      return path && resolve(path);
    },
  );
  if (!program !== !encoding) refuse('--clingo-dl and --paper-encoding need each other.');
  if (!program && !jar) refuse('Name a peer: --clingo-dl with --paper-encoding, or --sbb-train-scheduler.');
  return [
    ...(program && encoding ? [clingoDl(program, encoding, timeout)] : []),
    ...(jar ? [sbbTrainScheduler(jar, timeout)] : []),
  ];
}

export function benchPeers(instances: readonly string[], peers: readonly Peer[]): void {
  const row = startTable('Beside the peers, each under its own objective', [
    'Instance',
    'Objective',
    'Our seconds',
    'Our quality',
    'Our status',
    'Peer',
    'Its seconds',
    'Its quality',
    'Note',
  ]);
  const results = instances.map((path) => {
    const { scenario } = readScenario(readInstance(path));
    const instance: Instance = { name: basename(path), file: unzipped(path), scenario };
    const contests = peers.map((peer): Contest => {
      const { objective } = peer;
      // The peers write their schedules too.
      const solve = (...flags: string[]): Outcome =>
        runSolve(instance.file, '--objective', objective, '--out', scratchPath('schedule.json'), ...flags);
      const ours = solve();
      const theirs = peer.run(instance);
      row(
        instance.name,
        objective,
        ours.wallSeconds.toFixed(2),
        describeScore(ours, objective),
        ours.status,
        peer.name,
        theirs.end === 'timeout' ? `> ${theirs.seconds}` : theirs.seconds.toFixed(2),
        describeRun(theirs, objective),
        theirs.note,
      );
      return { peer, ours, theirs, solveWithin: (seconds) => solve('--time-limit', seconds.toFixed(3)) };
    });
    return { name: instance.name, contests };
  });
  for (const { name, contests } of results) judge(name, contests);
}

function describeScore(
  score: Pick<Outcome, 'delayMinutes' | 'routePenalty' | 'objective'>,
  objective: Objective,
): string {
  return objective === 'weighted' && score.objective !== null
    ? `${rounded(score.objective, 4)} ${quality(score)}`
    : quality(score);
}

function describeRun({ end, verdict }: PeerRun, objective: Objective): string {
  if (!verdict) return end;
  const score = describeScore(verdict.score, objective);
  return verdict.valid ? score : `${score}, invalid: ${verdict.violations[0].rule}`;
}
