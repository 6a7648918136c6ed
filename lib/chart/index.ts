import { callsOf } from '../check/calls.js';
import type { Scenario } from '../model/scenario.js';
import type { Schedule } from '../model/schedule.js';
import { branchesOf } from './branches.js';
import { choosePlaces, type ChartOptions } from './choose-places.js';
import { corridorOf, linesOf } from './geometry.js';
import { kilometresAlong } from './kilometres.js';
import { drawChart } from './svg.js';

export type { ChartOptions } from './choose-places.js';

const MAX_BRANCHES = 8;

/** The schedule as a time-distance chart in SVG. Where no corridor is chosen, a railway's branches follow below. */
export function writeChart(schedule: Schedule, scenario: Scenario, options: ChartOptions = {}): string {
  const trains = callsOf(scenario, schedule);
  const { infrastructure } = scenario.network;
  const isChosen = options.train !== undefined || options.places !== undefined;
  const branches = infrastructure && !isChosen ? branchesOf(trains, MAX_BRANCHES + 1) : [];
  const corridors = branches.length > 0 ? branches.slice(0, MAX_BRANCHES) : [choosePlaces(trains, options)];
  const panels = corridors.map((places) => {
    const corridor = corridorOf(places, trains, infrastructure && kilometresAlong(infrastructure, places));
    return { corridor, lines: linesOf(corridor, trains, branches.length > 0) };
  });
  return drawChart(scenario, panels, branches.length > MAX_BRANCHES ? 'Further branches are left out.' : '');
}
