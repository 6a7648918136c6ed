import * as z from 'zod/mini';

export const NATIVE_VERSION = 1;

/** Builds a value at its first use, so that reading another format does not pay for it. */
export function once<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}

export function required<Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema {
  const copy = z.clone(schema);
  z.globalRegistry.add(copy, { description });
  return copy;
}

/** Null stands for a missing value, as it does in GraphQL. */
export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
): z.ZodMiniOptional<z.ZodMiniNullable<Schema>> {
  return required(z.nullish(schema), description);
}

/** The shape only says "text or number". What the text means is read afterwards, with better messages. */
export const commonParts = once(() => {
  const scalar = (id: string, description: string): z.ZodMiniType<string | number, string | number> =>
    z.union([z.string(), z.number()]).register(z.globalRegistry, { id, description });
  return {
    id: scalar('id', 'Text or a whole number. 12 and "12" are the same id.'),
    time: scalar('time', '"8:05", "08:05:30", "25:10:00", an ISO timestamp, or seconds after midnight.'),
    duration: scalar('duration', 'Seconds, an ISO duration such as "PT2M30S", or "0:02:30".'),
    number: scalar('number', 'A number, with or without quotes.'),
    header: {
      $schema: optional(z.string(), 'Where an editor finds this schema.'),
      version: required(z.literal([NATIVE_VERSION, `${NATIVE_VERSION}`]), 'The version of the format.'),
    },
  };
});
