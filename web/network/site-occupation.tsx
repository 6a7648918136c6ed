import type { ReactNode } from 'react';
import { formatDuration } from '../../lib/model/durations.js';
import { ask } from '../api/client.js';
import { SiteCapacityDocument } from '../api/generated/operations.js';
import { useFixed } from '../api/hooks.js';
import { counted, delayText, figure, timeText, type Clock } from '../model/format.js';
import type { Plan } from '../model/plan.js';
import { Figures } from '../parts/figures.js';
import { When } from '../parts/states.js';
import { gradeOfOccupation, percent } from './colouring.js';
import type { Site } from './graph.js';

const HOUR = 3600;
const [LEFT, WIDTH, TOP, HEIGHT] = [32, 244, 6, 56];

interface Hour {
  readonly fromSeconds: number;
  readonly occupation: number;
  readonly trainCount: number;
}

function Hours({ hours, clock }: { hours: readonly Hour[]; clock: Clock }): ReactNode {
  const first = hours[0].fromSeconds;
  const count = Math.max(6, (hours[hours.length - 1].fromSeconds - first) / HOUR + 1);
  const x = (seconds: number): number => LEFT + ((seconds - first) / HOUR / count) * WIDTH;
  const y = (share: number): number => TOP + HEIGHT * (1 - Math.min(share, 1));
  const step = Math.ceil(count / 4);
  const ticks = Array.from({ length: Math.ceil(count / step) }, (_, at) => first + at * step * HOUR);
  return (
    <svg className="hours" viewBox="0 0 288 78" role="img" aria-label="Occupation by hour">
      {[0, 0.5, 1].map((share) => (
        <g key={share}>
          <line x1={LEFT} x2={LEFT + WIDTH} y1={y(share)} y2={y(share)} />
          <text x={LEFT - 4} y={y(share) + 3} textAnchor="end">
            {percent(share)}
          </text>
        </g>
      ))}
      {hours.map(({ fromSeconds, occupation, trainCount }) => (
        <rect
          key={fromSeconds}
          className={`grade-${gradeOfOccupation(occupation)}`}
          x={x(fromSeconds)}
          width={(0.85 * WIDTH) / count}
          y={y(occupation)}
          height={y(0) - y(occupation)}
        >
          <title>{`${timeText(fromSeconds, clock, false)}: ${percent(occupation)}, ${counted(trainCount, 'train')}`}</title>
        </rect>
      ))}
      {ticks.map((seconds) => (
        <text key={seconds} x={x(seconds)} y={75}>
          {timeText(seconds, clock, false)}
        </text>
      ))}
    </svg>
  );
}

export function SiteOccupation({
  plan,
  kind,
  name,
}: {
  plan: Plan;
  kind: Site['kind'];
  name: string;
}): ReactNode {
  const { id, scenario } = plan;
  const { clock } = scenario;
  const loaded = useFixed(
    ['site', id, kind, name],
    async () => {
      const { schedule } = await ask(SiteCapacityDocument, {
        id,
        name,
        kind: kind === 'link' ? 'LINK' : 'STATION',
      });
      return schedule?.capacity?.sites.nodes.at(0) ?? null;
    },
    true,
  );
  return (
    <When loaded={loaded} what="the occupation">
      {(site) => {
        if (!site?.peak) return <p className="muted">No train comes here.</p>;
        const { trainCount, peak, hours, delayMinutes, tightestGap: gap } = site;
        return (
          <>
            <Figures
              items={{
                Trains: figure(trainCount),
                'Fullest hour': `${percent(peak.occupation)} at ${timeText(peak.fromSeconds, clock, false)}`,
                'Delay caused': delayMinutes > 0 ? delayText(delayMinutes) : 'none',
              }}
            />
            <Hours hours={hours.nodes} clock={clock} />
            {gap && (
              <p className="muted">
                Tightest: {gap.second.name} follows {gap.first.name} at{' '}
                {timeText(gap.timeSeconds, clock, false)} with{' '}
                {gap.bufferSeconds > 0 ? formatDuration(Math.round(gap.bufferSeconds)) : 'no time'} to spare.
              </p>
            )}
          </>
        );
      }}
    </When>
  );
}
