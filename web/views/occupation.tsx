import { useMemo, type ReactNode } from 'react';
import { useParam } from '../api/hooks.js';
import { useColouring, type Trait } from '../model/colouring.js';
import { counted } from '../model/format.js';
import { isRailway, type Plan } from '../model/plan.js';
import { useRules } from '../model/rules.js';
import type { Tracks } from '../model/tracks.js';
import { useTrial } from '../model/trial.js';
import { ColourKeys } from '../parts/chart-keys.js';
import { Empty, Failed } from '../parts/states.js';
import { Plot } from '../plot/plot.js';
import { trackScene } from '../plot/track-scene.js';

const AT_A_PLACE: readonly Trait[] = ['lateness', 'line', 'category'];
const EVERYWHERE: readonly Trait[] = ['train', 'lateness'];
const TITLE = 'Trains and resources over time';

/** Which train holds which resource when: at one place, or in the whole network. */
export function Occupation({
  plan,
  tracks,
  picker,
}: {
  plan: Plan;
  tracks: Tracks;
  picker?: ReactNode;
}): ReactNode {
  const [selected] = useParam('train');
  const rules = useRules(plan.scenario.id);
  const { place, uses, resources } = tracks;
  const { clock } = plan.scenario;
  const isJoined = place === undefined;
  const trains = useMemo(() => [...new Set(uses.map(({ train }) => train))], [uses]);
  const colouring = useColouring(trains, isJoined ? EVERYWHERE : AT_A_PLACE);
  const trial = useTrial(plan);
  const closures = rules.data?.closures;
  const scene = useMemo(
    () =>
      tracks.uses.length > 0 &&
      trackScene({ tracks, closures: closures ?? [], colouring, clock, selected, isJoined }),
    [tracks, closures, colouring, clock, selected, isJoined],
  );
  const heading = picker ?? <h2>{TITLE}</h2>;
  if (!scene)
    return (
      <>
        <div className="toolbar">{heading}</div>
        <Empty>No train holds a resource here.</Empty>
      </>
    );
  const own = uses.filter(({ train }) => train.id === selected).map(({ hold }) => hold);
  const summary = `${counted(trains.length, 'train')} on ${counted(resources.length, isRailway(plan) ? 'track' : 'resource')}`;
  return (
    <>
      <Failed error={rules.error} title="Closures are missing" retry={rules.mutate} />
      <Failed error={trial?.error} title="The train could not be moved" />
      <Plot
        scene={scene}
        clock={clock}
        subject={place ?? ''}
        param={isJoined ? 'view' : 'span'}
        label={`${isJoined ? TITLE : `Track occupation at ${place}`}: ${summary}`}
        trainIds={trains.flatMap(({ id }) => (colouring.colourOf(id) ? id : []))}
        focus={own[0] && [own[0].entry, own[isJoined ? own.length - 1 : 0].free]}
        trial={own[0] && trial}
        controls={
          <>
            {heading}
            <span className="muted">{summary}</span>
          </>
        }
        legend={
          <>
            <ColourKeys colouring={colouring} />
            <li className="key-held">Held</li>
            <li className="key-blocking">Release time</li>
            {Boolean(closures?.length) && <li className="key-closure">Closure</li>}
          </>
        }
      />
    </>
  );
}
