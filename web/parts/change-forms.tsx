// For each kind of what-if: its fields, and the change that their values stand for.
import { useState, type ReactNode } from 'react';
import { allPages } from '../api/client.js';
import { ResourcesDocument, type ChangeInput } from '../api/generated/operations.js';
import { useFixed } from '../api/hooks.js';
import { byName } from '../model/format.js';
import type { Plan, Train } from '../model/plan.js';
import { AddTrainFields, readAddTrain } from './add-train-fields.js';
import { Choice, Field, TimeField, type Values } from './fields.js';
import { Failed } from './states.js';

export interface Props {
  readonly plan: Plan;
  readonly selected?: string;
}

export interface ChangeForm {
  readonly title: string;
  readonly Fields: (props: Props) => ReactNode;
  readonly read: (values: Values) => ChangeInput;
}

const inOrderOfName = ({ trains }: Plan): Train[] =>
  trains.toSorted((one, other) => byName(one.name, other.name));

function TrainChoice({ plan, selected, onChoose }: Props & { onChoose?: (id: string) => void }): ReactNode {
  return (
    <Choice
      label="Train"
      name="train"
      required
      defaultValue={selected}
      options={inOrderOfName(plan).map(({ id, name }) => [id, name])}
      onChange={({ target }) => onChoose?.(target.value)}
    />
  );
}

function DelayFields({ plan, selected }: Props): ReactNode {
  const [id, setId] = useState(selected ?? '');
  const stops =
    (plan.byId.get(id) ?? inOrderOfName(plan).at(0))?.calls.flatMap(({ stop }) => stop ?? []) ?? [];
  return (
    <>
      <TrainChoice plan={plan} selected={selected} onChoose={setId} />
      <Choice
        key={id}
        label="Held at"
        name="stop"
        options={[['', 'Its start'], ...stops.map((stop) => [stop, stop] as const)]}
      />
      <Field label="Minutes" name="minutes" type="number" min={0.1} step="any" defaultValue={5} required />
    </>
  );
}

function MoveFields(props: Props): ReactNode {
  return (
    <>
      <TrainChoice {...props} />
      <TimeField label="Departure" name="departure" />
    </>
  );
}

function CopyFields(props: Props): ReactNode {
  return (
    <>
      <MoveFields {...props} />
      <Field label="Name" name="name" maxLength={200} placeholder="optional" />
    </>
  );
}

export function SpanFields(): ReactNode {
  return (
    <>
      <TimeField label="From" name="from" />
      <TimeField label="Until" name="to" />
    </>
  );
}

function CloseFields({
  plan: {
    scenario: { id },
  },
}: Props): ReactNode {
  const { data, error, mutate } = useFixed(['resources', id], () =>
    allPages('scenario', ResourcesDocument, { id }, ({ scenario }) => scenario?.network.resources),
  );
  return (
    <>
      <Field
        label="Resource"
        name="resource"
        suggestions={data?.map((resource) => resource.id) ?? []}
        required
      />
      <SpanFields />
      <Failed error={error} title="Could not list the resources" retry={mutate} />
    </>
  );
}

export const TRAIN_FORMS: readonly ChangeForm[] = [
  {
    title: 'Delay a train',
    Fields: DelayFields,
    read: ({ train = '', stop, minutes }) => ({
      delayTrain: { train, stop, delay: Math.round(Number(minutes) * 60) },
    }),
  },
  {
    title: 'Move a train',
    Fields: MoveFields,
    read: ({ train = '', departure }) => ({ moveTrain: { train, departure } }),
  },
  { title: 'Add a train', Fields: AddTrainFields, read: readAddTrain },
  {
    title: 'Copy a train',
    Fields: CopyFields,
    read: ({ train = '', departure, name }) => ({ copyTrain: { train, departure, name } }),
  },
  { title: 'Cancel a train', Fields: TrainChoice, read: ({ train = '' }) => ({ cancelTrain: { train } }) },
];

export const RESOURCE_FORMS: readonly ChangeForm[] = [
  {
    title: 'Close a resource',
    Fields: CloseFields,
    read: ({ resource = '', from = '', to = '' }) => ({ closeResource: { resource, from, to } }),
  },
];
