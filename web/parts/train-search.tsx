import { useMemo, useState, type ReactNode } from 'react';
import { setParam } from '../api/hooks.js';
import { useTrains, type Plan, type Train } from '../model/plan.js';

export function TrainSearch({ plan }: { plan: Plan }): ReactNode {
  const [text, setText] = useState('');
  const { trains, isWhole } = plan;
  useTrains(plan, text ? {} : undefined);
  const options = useMemo(
    () => trains.map(({ id, name }) => <option key={id} value={name} label={id === name ? undefined : id} />),
    [trains],
  );
  const choose = (train: Train | undefined): void => {
    if (!train) return;
    setParam('train', train.id);
    setText('');
  };
  const wanted = text.trim().toLowerCase();
  const find = (test: (own: string) => boolean): Train | undefined =>
    trains.find(({ id, name }) => test(id.toLowerCase()) || test(name.toLowerCase()));
  const match = wanted ? (find((own) => own === wanted) ?? find((own) => own.includes(wanted))) : undefined;

  return (
    <form
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        choose(match);
      }}
    >
      <span className="muted" role="status">
        {wanted && !match && (isWhole ? 'No such train' : 'Looking…')}
      </span>
      <input
        type="search"
        aria-label="Find a train"
        placeholder="Find a train"
        list="trains"
        autoComplete="off"
        value={text}
        onChange={({ target: { value }, nativeEvent }) => {
          setText(value);
          // A pick from the list selects at once. Typing waits for Enter, as one name may begin another.
          const isPicked =
            !(nativeEvent instanceof InputEvent) || nativeEvent.inputType === 'insertReplacementText';
          if (isPicked) choose(trains.find(({ name }) => name === value));
        }}
      />
      <datalist id="trains">{options}</datalist>
    </form>
  );
}
