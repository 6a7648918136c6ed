import { useMemo, useState, type ReactNode } from 'react';
import { chooseCorridor, routesIn } from '../model/corridor.js';
import { byName } from '../model/format.js';
import { useLayout } from '../model/layout.js';
import { firstCall, lastCall, placesIn, useTrains, type Plan } from '../model/plan.js';
import { Choice } from './fields.js';

/** The corridor's two ends, and a list of the trains' routes as a quicker way to choose both. */
export function CorridorPicker({ plan, places }: { plan: Plan; places: readonly string[] }): ReactNode {
  const stations = useLayout(plan).data?.stations;
  // The lists that come from trains are complete only with all of them.
  const [isListing, setListing] = useState(false);
  useTrains(plan, isListing ? {} : undefined);
  const options = useMemo(
    () =>
      (stations?.length ? stations.map(({ name }) => name).sort(byName) : placesIn(plan)).map(
        (place) => [place, place] as const,
      ),
    [plan, stations],
  );
  const routes = useMemo(() => routesIn(plan), [plan]);
  const ends = { from: places[0], to: places[places.length - 1] };
  const choose = (end: 'from' | 'to', place: string): void => {
    const isTheOtherEnd = place === ends[end === 'from' ? 'to' : 'from'];
    chooseCorridor(isTheOtherEnd ? { from: ends.to, to: ends.from } : { ...ends, [end]: place });
  };
  return (
    <div
      className="corridor"
      role="group"
      aria-label="Corridor"
      onFocus={() => stations?.length || setListing(true)}
    >
      <Choice
        label="From"
        options={options}
        value={ends.from}
        onChange={({ target }) => choose('from', target.value)}
      />
      <Choice
        label="To"
        options={options}
        value={ends.to}
        onChange={({ target }) => choose('to', target.value)}
      />
      {routes.length > 1 && (
        <select
          aria-label="A train's route"
          onFocus={() => setListing(true)}
          value=""
          onChange={({ target }) => chooseCorridor({ corridor: target.value })}
        >
          <option value="" disabled>
            Routes
          </option>
          {routes.map((route) => (
            <option key={route.id} value={route.id}>
              {firstCall(route).place} – {lastCall(route).place}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
