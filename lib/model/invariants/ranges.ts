import type { Report, Subject } from './report.js';
import { COST_DECIMALS, MAX_COST, MAX_SECONDS } from '../limits.js';
import type { PassageTiming, Scenario, Seconds, Timing } from '../scenario.js';

export function checkRanges(scenario: Scenario, report: Report): void {
  const check = new RangeCheck(report);
  check.seconds('the delay unit', scenario.delayUnit, 1);

  const { sections, resources } = scenario.network;
  for (let index = 0; index < sections.length; index++) {
    const { runningTime, penalty, uses } = sections[index];
    // There are many sections, and nearly all are plain.
    let isPlain = penalty === 0 && isSeconds(runningTime, 0);
    for (let i = 0; i < uses.length; i++) isPlain &&= uses[i].releaseTime === undefined && !uses[i].following;
    if (isPlain) continue;
    check.subject = { kind: 'section', index };
    check.seconds('the running time', runningTime);
    check.cost('the penalty', penalty);
    for (const { releaseTime, following } of uses) {
      check.seconds('the release time', releaseTime);
      check.seconds('the headway', following?.headway, 1);
    }
  }
  resources.forEach(({ releaseTime }, index) => {
    check.subject = { kind: 'resource', index };
    check.seconds('the release time', releaseTime);
  });
  scenario.trains.forEach(({ maxDelay, stops, sectionTimings, nodeTimings }, train) => {
    check.subject = { kind: 'train', index: train };
    check.seconds('the greatest delay', maxDelay);
    stops.forEach((stop, index) => check.passage({ kind: 'stop', train, index }, stop));
    sectionTimings.forEach((timing, index) => {
      check.passage({ kind: 'sectionTiming', train, index }, timing);
      check.seconds('the supplement', timing.supplement);
    });
    nodeTimings.forEach((timing, index) => {
      check.subject = { kind: 'nodeTiming', train, index };
      check.timing(timing);
    });
  });
  scenario.connections.forEach(({ minGap, maxGap }, index) => {
    check.subject = { kind: 'connection', index };
    check.seconds('the least gap', minGap, -MAX_SECONDS);
    check.seconds('the greatest gap', maxGap, -MAX_SECONDS);
  });
  scenario.closures.forEach(({ from, to }, index) => {
    check.subject = { kind: 'closure', index };
    check.seconds('the beginning', from);
    check.seconds('the end', to);
    if (from >= to)
      report(check.subject, 'the closure must end after it begins; past midnight, write 24:00 and on');
  });
}

function isSeconds(value: number, least: number): boolean {
  return value >= least && value <= MAX_SECONDS && Number.isInteger(value);
}

class RangeCheck {
  subject: Subject = { kind: 'scenario' };

  constructor(private readonly report: Report) {}

  seconds(what: string, value: Seconds | undefined, least = 0): void {
    if (value === undefined || isSeconds(value, least)) return;
    this.report(this.subject, `${what} must be whole seconds from ${least} to ${MAX_SECONDS}, not ${value}`);
  }

  cost(what: string, value: number | undefined): void {
    if (value === undefined) return;
    if (!(value >= 0 && value <= MAX_COST)) {
      this.report(this.subject, `${what} must be from 0 to ${MAX_COST}, not ${value}`);
    } else if (!Number.isInteger(value) && Number(value.toFixed(COST_DECIMALS)) !== value) {
      this.report(this.subject, `${what} may have at most ${COST_DECIMALS} decimals, but is ${value}`);
    }
  }

  passage(subject: Subject, { dwell, entry, exit }: PassageTiming): void {
    this.subject = subject;
    this.seconds('the dwell', dwell);
    if (entry) this.timing(entry);
    if (exit) this.timing(exit);
  }

  timing({ earliest, latest, due, weight, oneOffCost }: Timing): void {
    this.seconds('the earliest time', earliest);
    this.seconds('the latest time', latest);
    this.seconds('the due time', due);
    this.cost('the weight', weight);
    if (!oneOffCost) return;
    this.seconds('the time of the one-off cost', oneOffCost.from);
    this.cost('the one-off cost', oneOffCost.amount);
  }
}
