import { quote, type Findings } from '../../model/findings.js';
import { checkInfrastructure } from '../check/infrastructure.js';
import { ValueCheck } from '../check/values.js';
import { Topology } from '../topology.js';
import { MEETING_LISTS, type Corrections } from './corrections.js';

/** Reports what is wrong in the corrections whatever the timetable. */
export function checkCorrections(corrections: Corrections, errors: Findings): void {
  const { defaults, stations, links, categories = [], closures = [] } = corrections;
  const named = new Set(stations.map(({ name }) => name));
  const ends = new Set(links.flatMap(({ from, to }) => [from, to]).filter((name) => !named.has(name)));
  const infrastructure = {
    defaults,
    stations: [...stations, ...[...ends].map((name) => ({ name }))],
    links: links.map((link) => ({ time: 0, ...link })),
  };
  const check = new ValueCheck(errors, new Topology(infrastructure));
  checkInfrastructure(infrastructure, check);
  check.names('categories', categories, 'category');
  categories.forEach((category, at) => check.traits(`categories[${at}]`, category));

  const renamed = new Set<string>();
  stations.forEach(({ was = [], add }, at) => {
    if (add && was.length > 0) errors.add(`stations[${at}]`, 'give "add" or "was", but not both');
    for (const name of was) {
      if (renamed.has(name)) errors.add(`stations[${at}].was`, `${quote(name)} is renamed twice`);
      renamed.add(name);
    }
  });
  links.forEach(({ add, remove }, at) => {
    if (add && remove) errors.add(`links[${at}]`, 'give "add" or "remove", but not both');
  });
  for (const list of MEETING_LISTS) {
    corrections[list]?.forEach((meeting, at) => {
      check.seconds(`${list}[${at}]`, meeting, 'time', 'within');
      if ((meeting.within ?? Infinity) < (meeting.time ?? 0))
        errors.add(`${list}[${at}].within`, 'must not be below "time"');
    });
  }
  closures.forEach(({ link, station, from, to }, at) => {
    if ((link === undefined) === (station === undefined))
      errors.add(`closures[${at}]`, 'name either a "link" or a "station"');
    if (from >= to) errors.add(`closures[${at}].to`, 'a closure must end after it begins');
  });
}
