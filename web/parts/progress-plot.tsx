import { scaleLinear, scaleSymlog } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import type { ReactNode } from 'react';
import type { SolveQuery } from '../api/generated/operations.js';
import { delayText, elapsedText, figure } from '../model/format.js';

type Solve = NonNullable<SolveQuery['solve']>;
type Point = [seconds: number, cost: number];

const NAMES = { objectiveValue: 'Cost', delayMinutes: 'Delay', routePenalty: 'Penalty' } as const;

/** The criterion on which the search is working: the penalty, if the delay never left any doubt. */
function criterionOf({ options, history: { nodes } }: Solve): keyof typeof NAMES {
  if (options.objective === 'WEIGHTED') return 'objectiveValue';
  return nodes.some(({ delayMinutes }) => delayMinutes) || !nodes.some(({ routePenalty }) => routePenalty)
    ? 'delayMinutes'
    : 'routePenalty';
}

/** In its largest unit only, to fit beside the axis. */
function roughDelay(minutes: number): string {
  const unit = minutes >= 60 ? 60 : minutes >= 1 ? 1 : 1 / 60;
  return delayText(Math.round(minutes / unit) * unit);
}

export function ProgressPlot({ solve }: { solve: Solve }): ReactNode {
  const criterion = criterionOf(solve);
  const { nodes } = solve.history;
  const now = Math.max(solve.elapsedSeconds, nodes.at(-1)?.elapsedSeconds ?? 0, 0.1);
  const series = (costOf: (node: (typeof nodes)[number]) => number | null): Point[] => {
    const points = nodes.flatMap((node): Point[] => {
      const cost = costOf(node);
      return cost === null ? [] : [[node.elapsedSeconds, cost]];
    });
    return [...points, ...points.slice(-1).map(([, cost]): Point => [now, cost])];
  };
  const [best, bound] = [series((node) => node[criterion]), series((node) => node.bound[criterion])];
  const most = Math.max(0, ...[...best, ...bound].map(([, cost]) => cost)) || 1;
  // A first schedule can cost a hundred times the last, which would flatten the rest on a linear scale.
  const [x, y] = [scaleLinear([0, now], [38, 196]), scaleSymlog([0, most], [40, 6])];
  const path = line<Point>(
    ([seconds]) => x(seconds),
    ([, cost]) => y(cost),
  ).curve(curveStepAfter);
  const isDelay = criterion === 'delayMinutes';
  const [bestText, boundText] = [best, bound].map((points) =>
    (isDelay ? delayText : figure)(points.at(-1)?.[1]),
  );

  return (
    <svg
      className="progress"
      viewBox="-14 0 384 54"
      role="img"
      aria-label={`${NAMES[criterion]} over time: best ${bestText}, bound ${boundText}`}
    >
      <path className="axis" d="M38 4V40H198" />
      <text x={33} y={11} textAnchor="end">
        {isDelay ? roughDelay(most) : most.toLocaleString('en', { notation: 'compact' })}
      </text>
      <text x={33} y={42} textAnchor="end">
        0
      </text>
      <text x={198} y={52} textAnchor="end">
        {elapsedText(now)}
      </text>
      <path className="bound" d={`${path(bound) ?? ''}M208 41h16`} />
      <path className="best" d={`${path(best) ?? ''}M208 26h16`} />
      {best.slice(0, -1).map(([seconds, cost], index) => (
        <circle key={index} cx={x(seconds)} cy={y(cost)} r={2} />
      ))}
      <text x={208} y={13}>
        {NAMES[criterion]}, log scale
      </text>
      <text x={229} y={29}>
        best {bestText}
      </text>
      <text x={229} y={44}>
        bound {boundText}
      </text>
    </svg>
  );
}
