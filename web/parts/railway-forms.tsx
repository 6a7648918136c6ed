// The what-ifs that name a railway's links, stations and services.
import { useState, type ReactNode } from 'react';
import { allPages } from '../api/client.js';
import { LinksDocument, ServicesDocument, StationsDocument } from '../api/generated/operations.js';
import { useFixed } from '../api/hooks.js';
import { SpanFields, type ChangeForm, type Props } from './change-forms.js';
import { Choice, Field } from './fields.js';
import { When } from './states.js';

type Option = readonly [value: string, text: string];

/** Something to choose, and the parts of it to which a change can be narrowed. */
interface Whole {
  readonly option: Option;
  readonly parts: readonly Option[];
}

interface NarrowingProps {
  readonly scenarioId: string;
  readonly load: (scenarioId: string) => Promise<Whole[]>;
  /** The labels of the two choices. Their values are named `whole` and `part`. */
  readonly whole: string;
  readonly part: string;
}

function NarrowingChoice({ scenarioId, load, whole, part }: NarrowingProps): ReactNode {
  const loaded = useFixed([whole, scenarioId], () => load(scenarioId));
  const [chosen, choose] = useState(0);
  return (
    <When loaded={loaded} what={`the ${whole.toLowerCase()}s`}>
      {(wholes) => (
        <>
          <Choice
            label={whole}
            name="whole"
            required
            options={wholes.map(({ option }) => option)}
            onChange={({ target }) => choose(target.selectedIndex)}
          />
          <Choice
            key={chosen}
            label={part}
            name="part"
            options={[['', 'All'], ...(wholes.at(chosen)?.parts ?? [])]}
          />
        </>
      )}
    </When>
  );
}

async function loadLinks(id: string): Promise<Whole[]> {
  const links = await allPages('scenario', LinksDocument, { id }, ({ scenario }) => scenario?.network.links);
  return links.map(({ from, to, tracks }) => ({
    option: [JSON.stringify([from.name, to.name]), `${from.name} – ${to.name}`],
    parts: tracks.length > 1 ? tracks.map(({ name, resource }) => [name, resource.id]) : [],
  }));
}

async function loadStations(id: string): Promise<Whole[]> {
  const stations = await allPages(
    'scenario',
    StationsDocument,
    { id },
    ({ scenario }) => scenario?.network.stations,
  );
  return stations.map(({ name, tracks }) => ({
    option: [name, name],
    parts: tracks.map((track) => [track.name, track.name]),
  }));
}

async function loadServices(id: string): Promise<Whole[]> {
  const services = await allPages('scenario', ServicesDocument, { id }, ({ scenario }) => scenario?.services);
  const ends = new Map<string, Set<string>>();
  for (const { name, to, trains } of services)
    if (trains.totalCount > 0) ends.set(name, (ends.get(name) ?? new Set<string>()).add(to.name));
  return [...ends].map(([name, own]) => ({
    option: [name, name],
    parts: [...own].map((end) => [end, `To ${end}`]),
  }));
}

function LinkFields({ plan }: Props): ReactNode {
  return (
    <>
      <NarrowingChoice scenarioId={plan.scenario.id} load={loadLinks} whole="Link" part="Track" />
      <SpanFields />
    </>
  );
}

function StationFields({ plan }: Props): ReactNode {
  return (
    <>
      <NarrowingChoice scenarioId={plan.scenario.id} load={loadStations} whole="Station" part="Track" />
      <SpanFields />
    </>
  );
}

function ServiceChoice({ plan }: Props): ReactNode {
  return (
    <NarrowingChoice scenarioId={plan.scenario.id} load={loadServices} whole="Service" part="Direction" />
  );
}

function MoveFields({ plan }: Props): ReactNode {
  return (
    <>
      <ServiceChoice plan={plan} />
      <Field
        label="Minutes later"
        name="minutes"
        type="number"
        step="any"
        placeholder="-5 for earlier"
        required
      />
    </>
  );
}

export const RAILWAY_FORMS: readonly ChangeForm[] = [
  {
    title: 'Move a service',
    Fields: MoveFields,
    read: ({ whole = '', part, minutes }) => ({
      moveService: { service: whole, towards: part, shift: Math.round(Number(minutes) * 60) },
    }),
  },
  {
    title: 'Cancel a service',
    Fields: ServiceChoice,
    read: ({ whole = '', part }) => ({ cancelService: { service: whole, towards: part } }),
  },
  {
    title: 'Close a link',
    Fields: LinkFields,
    read: ({ whole = '[]', part, from = '', to = '' }) => ({
      closeLink: { between: JSON.parse(whole) as string[], track: part, from, to },
    }),
  },
  {
    title: 'Close a station track',
    Fields: StationFields,
    read: ({ whole = '', part, from = '', to = '' }) => ({
      closeStation: { station: whole, track: part, from, to },
    }),
  },
];
