import type { ConnectionEnd, Scenario } from '../../model/scenario.js';
import { positionOf } from './fields.js';
import type { CancelTrain } from './types.js';

export function cancelTrain(scenario: Scenario, change: CancelTrain): Scenario {
  const gone = positionOf(scenario.trains, change.train, 'train');
  const renumber = (end: ConnectionEnd): ConnectionEnd =>
    end.train > gone ? { ...end, train: end.train - 1 } : end;
  return {
    ...scenario,
    trains: scenario.trains.toSpliced(gone, 1),
    connections: scenario.connections
      .filter(({ from, to }) => from.train !== gone && to.train !== gone)
      .map((connection) => ({ ...connection, from: renumber(connection.from), to: renumber(connection.to) })),
  };
}
