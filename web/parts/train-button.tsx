import type { ReactNode } from 'react';
import { setParam } from '../api/hooks.js';

export function TrainButton({ id, name }: { id: string; name: string }): ReactNode {
  return (
    <button className="plain link" onClick={() => setParam('train', id)}>
      {name}
    </button>
  );
}
