/** A ground term. Equal terms have equal `text`, which is how clingo would print them. */
export type Term =
  | { readonly kind: 'number'; readonly text: string; readonly value: number }
  | { readonly kind: 'string'; readonly text: string; readonly value: string }
  | { readonly kind: 'unbounded'; readonly text: string }
  /** A constant has no arguments, and a tuple no name. */
  | {
      readonly kind: 'function';
      readonly text: string;
      readonly name: string;
      readonly args: readonly Term[];
    };

export interface Fact {
  readonly name: string;
  readonly args: readonly Term[];
  readonly line: number;
}

/** clingo's integers have 32 bits, and wrap silently beyond. */
export const MAX_INTEGER = 2 ** 31 - 1;

export function numberTerm(value: number): Term {
  return { kind: 'number', text: String(value), value: value + 0 };
}

export function stringTerm(value: string): Term {
  return { kind: 'string', text: `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`, value };
}

export function functionTerm(name: string, args: readonly Term[]): Term {
  const inner = args.map((arg) => arg.text).join(',');
  const text = name && args.length === 0 ? name : `${name}(${inner}${!name && args.length === 1 ? ',' : ''})`;
  return { kind: 'function', text, name, args };
}
