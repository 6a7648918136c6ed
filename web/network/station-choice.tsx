import { useMemo, type ReactNode } from 'react';
import { byName } from '../model/format.js';
import { Choice } from '../parts/fields.js';
import type { Graph } from './graph.js';

interface Props {
  readonly label: string;
  readonly graph: Graph;
  readonly value: string | undefined;
  readonly onChoose: (name: string | undefined) => void;
}

export function StationChoice({ label, graph, value = '', onChoose }: Props): ReactNode {
  const names = useMemo(() => [...graph.byName.keys()].sort(byName), [graph]);
  return (
    <Choice
      label={label}
      value={value}
      options={[['', 'None'], ...names.map((name) => [name, name] as const)]}
      onChange={({ target }) => onChoose(target.value || undefined)}
    />
  );
}
