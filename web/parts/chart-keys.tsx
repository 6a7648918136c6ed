// The items of a plot's legend that also control it.
import type { ReactNode } from 'react';
import { setParam } from '../api/hooks.js';
import { gradeOf, GRADES, hiddenText, type Colouring } from '../model/colouring.js';
import type { Train } from '../model/plan.js';

const cssColour = (colour: string): string => (colour.startsWith('#') ? colour : `var(--${colour})`);

/** What the colours stand for, with a button for each group that hides or shows its trains. */
export function ColourKeys({
  colouring,
  trains,
}: {
  colouring: Colouring;
  trains?: readonly Train[];
}): ReactNode {
  const { trait, traits, groups, hidden } = colouring;
  const hide = (names: readonly string[]): void => setParam('hide', hiddenText(trait, names));
  const grades = new Set(trait === 'lateness' ? [] : trains?.map(gradeOf));
  return (
    <>
      <li className="groups">
        {traits.length > 1 && (
          <select
            aria-label="Colour by"
            value={trait}
            onChange={({ target }) => setParam('colour', target.value)}
          >
            {traits.map((own) => (
              <option key={own} value={own}>
                By {own}
              </option>
            ))}
          </select>
        )}
        {groups.length > 2 && (
          <button onClick={() => hide(hidden.length > 0 ? [] : groups.map(({ name }) => name))}>
            {hidden.length > 0 ? 'Show all' : 'Hide all'}
          </button>
        )}
        {groups.map(({ name, colour }) => (
          <button
            key={name}
            aria-pressed={!hidden.includes(name)}
            onClick={() =>
              hide(hidden.includes(name) ? hidden.filter((own) => own !== name) : [...hidden, name])
            }
          >
            <i style={{ background: cssColour(colour) }} />
            {name}
          </button>
        ))}
      </li>
      {GRADES.map(
        ({ name, colour }, grade) =>
          grade > 1 &&
          grades.has(grade) && (
            <li key={name} className="grade">
              <i style={{ background: cssColour(colour), height: 2 * grade + 1 }} />
              {name} late
            </li>
          ),
      )}
    </>
  );
}

interface LayerProps {
  /** The URL parameter that keeps the choice. */
  readonly name: string;
  readonly isOn: boolean;
  readonly children: ReactNode;
}

export function LayerKey({ name, isOn, children }: LayerProps): ReactNode {
  return (
    <li className="layer">
      <label>
        <input type="checkbox" checked={isOn} onChange={() => setParam(name, isOn ? 'off' : 'on')} />
        <span className={`key-${name}`}>{children}</span>
      </label>
    </li>
  );
}
