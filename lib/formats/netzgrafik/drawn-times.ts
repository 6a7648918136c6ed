import { formatDuration } from '../../model/durations.js';
import { quote, type Findings } from '../../model/findings.js';
import type { Seconds } from '../../model/scenario.js';
import { HOUR, modulo, type Line } from './drawing.js';
import type { Leg } from './follow-lines.js';

/** A leg with its times, counted from the departure at the first node. */
export interface TimedLeg extends Leg {
  readonly departure: Seconds;
  readonly arrival: Seconds;
}

/** A stop of nearly an hour is more likely a departure that was drawn before the arrival. */
const LONGEST_LIKELY_STOP = 50 * 60;
/** The editor's own tolerance. */
const ROUNDING = 1;

/** The drawn minutes decide. Where other figures contradict them, a warning says so. */
export function timeLegs(legs: readonly Leg[], warnings: Findings): TimedLeg[] {
  let time = 0;
  return legs.map((leg, at) => {
    const { section, from, to } = leg;
    const warn = (message: string): void =>
      warnings.add(section.place, `${quote(section.line.name)} ${message}`);
    const before = legs[at - 1]?.to;
    const dwell = before ? modulo(from.departure - before.arrival, HOUR) : 0;
    if (dwell > (from.isPass ? 0 : LONGEST_LIKELY_STOP))
      warn(
        `${from.isPass ? 'passes' : 'stops at'} ${quote(from.node.name)}, but arrives at ${minute(before.arrival)} ` +
          `and leaves at ${minute(from.departure)}. It waits there for ${formatDuration(dwell)}`,
      );
    const drawn = modulo(to.arrival - from.departure, HOUR);
    const { travelTime = drawn } = from;
    const running = drawn + HOUR * Math.max(0, Math.floor(travelTime / HOUR));
    if (Math.abs(running - travelTime) > ROUNDING)
      warn(
        `leaves ${quote(from.node.name)} at ${minute(from.departure)} and reaches ${quote(to.node.name)} at ` +
          `${minute(to.arrival)}, but its travel time is ${formatDuration(travelTime)}. It is given ${formatDuration(running)}`,
      );
    const departure = time + dwell;
    return { ...leg, departure, arrival: (time = departure + running) };
  });
}

/**
 * The first departure after midnight. `consecutiveTime` has the frequency's offset in it already. Where it is missing or
 * stale, the way out takes that offset, and the way back mirrors `outwardArrival`, as in the editor.
 */
export function firstDeparture({ every, offset }: Line, { from }: Leg, outwardArrival?: Seconds): Seconds {
  const { departure, consecutiveDeparture: consecutive } = from;
  if (consecutive !== undefined && modulo(consecutive, HOUR) === departure) return modulo(consecutive, every);
  if (outwardArrival === undefined) return modulo(departure + offset, every);
  return modulo(departure + HOUR * Math.round((-outwardArrival - departure) / HOUR), every);
}

/** `:07`, or `:07:30`. */
function minute(time: Seconds): string {
  const parts = time % 60 === 0 ? [time / 60] : [Math.floor(time / 60), time % 60];
  return parts.map((part) => `:${String(part).padStart(2, '0')}`).join('');
}
