import type { Railway, Service, ServiceCall } from '../../model/railway.js';
import type { Scenario, Train } from '../../model/scenario.js';
import { definedOf } from '../../railway/directions.js';
import { oneOf } from './fields.js';
import { railwayIn, stationNamed, withRailway } from './railway-fields.js';
import type { AddTrain } from './types.js';

/** On a railway, an extra train is a service of its own. `field` is blamed if it cannot run. */
export function addService(
  scenario: Scenario,
  { id, name }: Pick<Train, 'id' | 'name'>,
  service: Omit<Service, 'name'>,
  field?: string,
): Scenario {
  const railway = railwayIn(scenario);
  const extra = definedOf({ ...service, name: id, label: name === id ? undefined : name });
  return withRailway(scenario, { ...railway, services: [...railway.services, extra] }, field);
}

export function serviceBetween(railway: Railway, change: AddTrain): Omit<Service, 'name'> {
  const { from, via = [], to, departure, arrival, dwell, category } = change;
  const calls: ServiceCall[] = [
    { at: stationNamed(railway, from, 'from') },
    ...via.map((name) => ({ at: stationNamed(railway, name, 'via'), dwell })),
    { at: stationNamed(railway, to, 'to'), arrive: arrival },
  ];
  const categories = railway.categories?.map(({ name }) => name) ?? [];
  // Where none is declared, a category is only a word to show.
  const isWord = category === undefined || categories.length === 0;
  return {
    calls: calls.map(definedOf),
    depart: departure,
    category: isWord ? category : oneOf(categories, category, 'category', 'the railway has no category'),
  };
}
