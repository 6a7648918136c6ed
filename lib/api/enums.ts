type EnumValue<Value extends string> = Value extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? '' : '_'}${Uppercase<First>}${EnumValue<Rest>}`
  : '';

/** The schema spells the model's choices in capitals: `CLOCK_FACE` for `clockFace`. */
export function toEnum<Value extends string>(value: Value): EnumValue<Value> {
  return value.replace(/[A-Z]/g, '_$&').toUpperCase() as EnumValue<Value>;
}

export function fromEnum<Value extends string>(value: Value): Lowercase<Value> {
  return value.toLowerCase() as Lowercase<Value>;
}
