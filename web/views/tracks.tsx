import { useMemo, type ReactNode } from 'react';
import { setParam, useParam } from '../api/hooks.js';
import { counted } from '../model/format.js';
import { busiestPlace, isRailway, placesIn, type Plan } from '../model/plan.js';
import { useRules } from '../model/rules.js';
import { useTracks, type Tracks } from '../model/tracks.js';
import { Choice } from '../parts/fields.js';
import { Empty, Failed, When } from '../parts/states.js';
import { Plot } from '../plot/plot.js';
import { trackScene } from '../plot/track-scene.js';

function Occupation({ plan, tracks, picker }: { plan: Plan; tracks: Tracks; picker: ReactNode }): ReactNode {
  const [selected] = useParam('train');
  const rules = useRules(plan.scenario.id);
  const { place, uses } = tracks;
  const scene = useMemo(
    () =>
      tracks.uses.length > 0 ? trackScene(tracks, rules.data?.closures ?? [], plan, selected) : undefined,
    [tracks, rules.data, plan, selected],
  );
  if (!scene)
    return (
      <>
        <div className="toolbar">{picker}</div>
        <Empty>No train holds a resource here.</Empty>
      </>
    );
  const trainIds = [...new Set(uses.map(({ train }) => train.id))];
  const hold = uses.find(({ train }) => train.id === selected)?.hold;
  const summary = `${counted(trainIds.length, 'train')} on ${counted(tracks.resources.length, isRailway(plan) ? 'track' : 'resource')}`;
  return (
    <>
      <Failed error={rules.error} title="Closures are missing" retry={rules.mutate} />
      <Plot
        scene={scene}
        clock={plan.scenario.clock}
        subject={place}
        param="span"
        label={`Track occupation at ${place}: ${summary}`}
        trainIds={trainIds}
        focus={hold && [hold.entry, hold.free]}
        controls={
          <>
            {picker}
            <span className="muted">{summary}</span>
          </>
        }
        legend={
          <>
            <li className="key-held">Held</li>
            <li className="key-held-late">Held by a late train, +min:s</li>
            <li className="key-box">Release time</li>
            {Boolean(rules.data?.closures.length) && <li className="key-closure">Closure</li>}
          </>
        }
      />
    </>
  );
}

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
