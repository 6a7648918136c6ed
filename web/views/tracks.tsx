import { useMemo, type ReactNode } from 'react';
import { setParam, useParam } from '../api/hooks.js';
import { useBlocking, type Blocking } from '../model/blocking.js';
import { counted } from '../model/format.js';
import { useRules } from '../model/marks.js';
import { busiestPlace, placesIn, type Plan } from '../model/plan.js';
import { Choice } from '../parts/fields.js';
import { Empty, Failed, When } from '../parts/states.js';
import { Plot } from '../plot/plot.js';
import { trackScene, tracksAt } from '../plot/track-scene.js';

function Tracks({ plan, blocking }: { plan: Plan; blocking: Blocking }): ReactNode {
  const [selected] = useParam('train');
  const [chosen, choose] = useParam('place');
  const rules = useRules(plan.scenario.id);
  const places = useMemo(() => placesIn(plan), [plan]);
  const place = useMemo(
    () => places.find((own) => own === chosen) ?? busiestPlace(plan) ?? '',
    [plan, places, chosen],
  );
  const tracks = useMemo(() => tracksAt(place, plan, blocking), [place, plan, blocking]);
  const scene = useMemo(
    () =>
      tracks.bars.length > 0 ? trackScene(tracks, rules.data?.closures ?? [], plan, selected) : undefined,
    [tracks, rules.data, plan, selected],
  );

  const picker = (
    <Choice
      label="Place"
      options={places.map((own) => [own, own])}
      value={place}
      onChange={({ target }) => {
        setParam('span', undefined);
        choose(target.value);
      }}
    />
  );
  if (!scene)
    return (
      <>
        <div className="toolbar">{picker}</div>
        <Empty>No train holds a resource here.</Empty>
      </>
    );
  const trainIds = [...new Set(tracks.bars.map(({ train }) => train.id))];
  const bar = tracks.bars.find(({ train }) => train.id === selected);
  const summary = `${counted(trainIds.length, 'train')} on ${counted(tracks.resources.length, 'resource')}`;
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
        focus={bar && [bar.from, bar.to]}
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
  return (
    <When loaded={useBlocking(plan.id)} what="the blocking times">
      {(blocking) => <Tracks plan={plan} blocking={blocking} />}
    </When>
  );
}
