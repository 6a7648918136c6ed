import { useMemo, type ReactNode } from 'react';
import { setParam, useParam } from '../api/hooks.js';
import { busiestPlace, placesIn, type Plan } from '../model/plan.js';
import { useTracks } from '../model/tracks.js';
import { Choice } from '../parts/fields.js';
import { When } from '../parts/states.js';
import { Occupation } from './occupation.js';

export function TracksTab({ plan }: { plan: Plan }): ReactNode {
  const [chosen, choose] = useParam('place');
  const places = useMemo(() => placesIn(plan), [plan]);
  const place = useMemo(
    () => places.find((own) => own === chosen) ?? busiestPlace(plan) ?? '',
    [plan, places, chosen],
  );
  const loaded = useTracks(plan, place);
  const picker = (
    <>
      <Choice
        label="Place"
        options={places.map((own) => [own, own])}
        value={place}
        onChange={({ target }) => {
          setParam('span', undefined);
          choose(target.value);
        }}
      />
      {loaded.isLoading && <span className="loading muted">Loading…</span>}
    </>
  );
  return (
    <When loaded={loaded} what="the blocking times">
      {(tracks) => <Occupation plan={plan} tracks={tracks} picker={picker} />}
    </When>
  );
}
