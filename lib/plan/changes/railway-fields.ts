// Finds what a change names in the scenario's railway. Each refuses with the field's name as the place.
import { quote, refuse } from '../../model/findings.js';
import { InputError } from '../../model/input-error.js';
import type { Railway } from '../../model/railway.js';
import type { Scenario } from '../../model/scenario.js';
import { directionsOf, type Direction } from '../../railway/directions.js';
import { railwayOf } from '../../railway/railway-of.js';
import { reviseScenario } from '../../railway/revise.js';
import { oneOf } from './fields.js';
import type { ServiceChoice } from './types.js';

export function railwayIn(scenario: Scenario): Railway {
  return (
    railwayOf(scenario) ??
    refuse('', 'this scenario did not come from a railway, so it has no stations, links or services')
  );
}

export function stationNamed({ stations }: Railway, name: string, field: string): string {
  const names = stations.map((station) => station.name);
  return oneOf(names, name, field, 'the railway has no station');
}

export function chosenDirections(railway: Railway, { service, towards }: ServiceChoice): Direction[] {
  const all = directionsOf(railway).filter(({ trains }) => trains.length > 0);
  const namesOf = ({ service, position }: Direction): string[] => [
    service.name,
    railway.services[position].name,
  ];
  const known = new Set([...all.flatMap(namesOf), ...all.flatMap(({ service }) => service.line ?? [])]);
  const name = oneOf([...known], service, 'service', 'the railway has no service');
  const named = all.filter((direction) => namesOf(direction).includes(name));
  const directions = named.length > 0 ? named : all.filter(({ service }) => service.line === name);
  if (towards === undefined) return directions;

  const station = stationNamed(railway, towards, 'towards');
  const endOf = ({ service: { calls } }: Direction): string => calls[calls.length - 1].at;
  const ends = [...new Set(directions.map(endOf))];
  if (!ends.includes(station))
    refuse(
      'towards',
      `${quote(name)} does not end at ${quote(station)}, but at ${ends.map(quote).join(' and ')}`,
    );
  return directions.filter((direction) => endOf(direction) === station);
}

/** The scenario with its railway edited. What the compiler refuses is blamed on `field`. */
export function withRailway(scenario: Scenario, edited: Railway, field = ''): Scenario {
  try {
    return reviseScenario(scenario, railwayIn(scenario), edited);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.findings.map(({ message }) => ({ place: field, message })));
  }
}
