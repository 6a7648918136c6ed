import type { Conflict } from '../../model/conflict.js';
import type { Scenario } from '../../model/scenario.js';
import type { SolveOptions } from '../../solve/types.js';
import { demandsOf, trainMember } from './demands.js';
import { Prober } from './prober.js';
import { quickXplain } from './quick-xplain.js';
import { leastRelaxation } from './relaxation.js';
import { linkingTrains } from './subset.js';
import { startOf } from './timings.js';
import type { Selection } from './types.js';

/** Why a scenario that is proven infeasible under these options has no schedule. Takes at most `seconds`. */
export async function findConflict(
  scenario: Scenario,
  options: SolveOptions,
  seconds: number,
): Promise<Conflict> {
  const prober = new Prober(scenario, seconds, options);
  // Trains that conflict run at about the same time, so in this order halving soon leaves the rest out.
  const starts = scenario.trains.map((train) => startOf(train) ?? 0);
  const whole: Selection = {
    trains: [...starts.keys()].sort((one, other) => starts[one] - starts[other]),
    demands: demandsOf(scenario, options),
  };

  let minimal = true;
  const fails = async (selection: Selection): Promise<boolean> => {
    const feasible = await prober.isFeasible(selection);
    if (feasible === undefined) minimal = false;
    return feasible === false;
  };
  let conflict = await narrow(scenario, whole, fails);
  // A question that was too hard among many trains may be easy among the few that are left.
  if (!minimal) {
    minimal = true;
    conflict = await narrow(scenario, conflict, fails);
  }

  const members = [
    ...conflict.trains.map((train) => trainMember(scenario, train)),
    ...conflict.demands.map(({ member }) => member),
  ];
  const relaxation = await leastRelaxation(prober, conflict, whole, scenario.clock);
  return { members, minimal, ...(relaxation && { relaxation }) };
}

/** Trains go first: they are fewer than the demands, and each one that goes makes later solves quicker. */
async function narrow(
  scenario: Scenario,
  failing: Selection,
  fails: (selection: Selection) => Promise<boolean>,
): Promise<Selection> {
  const trains = await quickXplain(failing.trains, (some) => fails({ ...failing, trains: some }));
  // A train that stays only to link a chain is harmless, unless it has no route at all.
  for (const train of linkingTrains(scenario, trains)) {
    const alone = { trains: [train], demands: [] };
    if (await fails(alone)) return alone;
  }
  const chosen = new Set(trains);
  const open = failing.demands.filter((demand) => demand.trains.every((train) => chosen.has(train)));
  return { trains, demands: await quickXplain(open, (demands) => fails({ trains, demands })) };
}
