import { useMemo, useState, type ReactNode } from 'react';
import { allPages } from '../api/client.js';
import { ServicesDocument, type ChangeInput } from '../api/generated/operations.js';
import { useFixed } from '../api/hooks.js';
import { isRailway, placesIn, type Plan } from '../model/plan.js';
import { Field, TimeField, type Values } from './fields.js';

/** Free text, since a railway may have a category that no service uses. */
function CategoryField({ id }: { id: string }): ReactNode {
  const { data = [] } = useFixed(['categories', id], async () => {
    const services = await allPages(
      'scenario',
      ServicesDocument,
      { id },
      ({ scenario }) => scenario?.services,
    );
    return [...new Set(services.flatMap(({ category }) => category ?? []))];
  });
  return <Field label="Category" name="category" suggestions={data} placeholder="optional" />;
}

export function AddTrainFields({ plan }: { plan: Plan }): ReactNode {
  const places = useMemo(() => placesIn(plan), [plan]);
  const [stopCount, setStopCount] = useState(0);
  return (
    <>
      <Field label="From" name="from" suggestions={places} required />
      {Array.from({ length: stopCount }, (_, at) => (
        <Field
          key={at}
          label={`Stop ${at + 1}`}
          name={`via${at}`}
          suggestions={places}
          placeholder="none"
          autoFocus
        />
      ))}
      <button type="button" onClick={() => setStopCount(stopCount + 1)}>
        Add a stop
      </button>
      <Field label="To" name="to" suggestions={places} required />
      <TimeField label="Departure" name="departure" />
      {stopCount > 0 && (
        <Field label="Each stop (s)" name="dwell" type="number" min={0} placeholder="usual" />
      )}
      {isRailway(plan) && <CategoryField id={plan.scenario.id} />}
      <Field label="Name" name="name" maxLength={200} placeholder="optional" />
    </>
  );
}

export function readAddTrain(values: Values): ChangeInput {
  const { from = '', to = '', departure = '', dwell, category, name } = values;
  const via = Object.entries(values).flatMap(([key, place]) => (key.startsWith('via') && place) || []);
  return {
    addTrain: {
      from,
      via,
      to,
      departure,
      dwell: dwell === undefined ? undefined : Number(dwell),
      category,
      name,
    },
  };
}
