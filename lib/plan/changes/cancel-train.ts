import type { ConnectionEnd, Scenario, Train } from '../../model/scenario.js';
import { findTrain } from '../../railway/edit-services.js';
import { withoutWhatIfDelays } from '../what-ifs.js';
import { cancelTrains } from './cancel-service.js';
import { departureOf } from './departure.js';
import { trainPosition } from './fields.js';
import { plannedDeparture } from './planned-departure.js';
import type { CancelTrain } from './types.js';

export function cancelTrain(scenario: Scenario, change: CancelTrain): Scenario {
  const gone = trainPosition(scenario, change.train);
  const { id } = scenario.trains[gone];
  if (scenario.traffic && findTrain(scenario.traffic, id)) return cancelTrains(scenario, new Set([id]));
  const renumber = (end: ConnectionEnd): ConnectionEnd =>
    end.train > gone ? { ...end, train: end.train - 1 } : end;
  return {
    ...scenario,
    trains: keepingTheirTimes(scenario, gone).toSpliced(gone, 1),
    connections: scenario.connections
      .filter(({ from, to }) => from.train !== gone && to.train !== gone)
      .map((connection) => ({ ...connection, from: renumber(connection.from), to: renumber(connection.to) })),
  };
}

/** A return working whose only start time is its turnaround would otherwise be free to run at midnight. */
function keepingTheirTimes(scenario: Scenario, gone: number): Train[] {
  const timetabled = { ...scenario, trains: scenario.trains.map(withoutWhatIfDelays) };
  const following = new Set(
    scenario.connections.flatMap(({ from, to, minGap }) =>
      from.train === gone && minGap !== undefined ? to.train : [],
    ),
  );
  return scenario.trains.map((train, position) => {
    if (!following.has(position) || !departureOf(scenario, train).isOpen) return train;
    const planned = plannedDeparture(timetabled, position);
    const holds = train.sectionTimings.filter(({ whatIf }) => whatIf);
    return planned.isOpen ? train : { ...train, sectionTimings: [...planned.train.sectionTimings, ...holds] };
  });
}
