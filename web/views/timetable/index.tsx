import type { ReactNode } from 'react';
import { setParam, useParam } from '../../api/hooks.js';
import { hasPlaces, isRailway, type Plan } from '../../model/plan.js';
import { Choice } from '../../parts/fields.js';
import { Empty } from '../../parts/states.js';
import { RouteTimetable } from './route.js';
import { RunsTimetable } from './runs.js';
import { StationTimetable } from './station.js';

const FORMS = [
  { name: 'route', title: 'Stations by trains', View: RouteTimetable },
  { name: 'station', title: 'One station', View: StationTimetable },
  { name: 'runs', title: 'List of trains', View: RunsTimetable },
];

export function TimetableTab({ plan }: { plan: Plan }): ReactNode {
  const [chosen, choose] = useParam('show');
  const [place] = useParam('place');
  if (plan.trains.length === 0) return <Empty>This schedule has no runs.</Empty>;
  if (!hasPlaces(plan)) return <RunsTimetable plan={plan} choice={null} />;
  // A link that names only a place asks for that place. Other networks than a railway's may have no stations.
  const usual = place !== undefined ? 'station' : isRailway(plan) ? 'route' : 'runs';
  const { name, View } = FORMS.find((form) => form.name === (chosen ?? usual)) ?? FORMS[0];
  const choice = (
    <Choice
      label="Show"
      value={name}
      options={FORMS.map((form) => [form.name, form.title])}
      onChange={({ target }) => {
        setParam('sort', undefined);
        choose(target.value);
      }}
    />
  );
  return <View plan={plan} choice={choice} />;
}
