import { useId, type ComponentProps, type FormEvent, type ReactNode } from 'react';

type InputProps = ComponentProps<'input'> & { label: string; suggestions?: readonly string[] };

export function Field({ label, suggestions, ...input }: InputProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} list={suggestions && `${id}-list`} autoComplete="off" {...input} />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </div>
  );
}

type ChoiceProps = ComponentProps<'select'> & {
  label: string;
  options: readonly (readonly [value: string, text: string])[];
};

export function Choice({ label, options, ...select }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...select}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function TimeField(input: InputProps): ReactNode {
  // A bare number would be read as seconds after midnight.
  return (
    <Field
      placeholder="hh:mm"
      pattern=".*\d:\d\d.*"
      title="A time such as 8:05 or 08:05:30"
      required
      {...input}
    />
  );
}

export function TimeLimit(): ReactNode {
  return (
    <Field label="Time limit (s)" name="limit" type="number" min={1} max={7200} defaultValue={60} required />
  );
}

/** A form's values by name, with an empty one as undefined. */
export type Values = Partial<Record<string, string>>;

export function submitting(handle: (values: Values) => void): (event: FormEvent<HTMLFormElement>) => void {
  return (event) => {
    event.preventDefault();
    const entries = [...new FormData(event.currentTarget)].filter(([, value]) => value !== '');
    handle(Object.fromEntries(entries.map(([name, value]) => [name, String(value)])));
  };
}
