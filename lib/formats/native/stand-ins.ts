// Stand-ins for the parts of a document that have been reported, so that the rest of it can still be read.
import type * as z from 'zod/mini';
import { isObject } from '../text/json.js';
import { REPORTED } from '../values.js';

type Path = readonly PropertyKey[];

/** A copy of the document in which the value at the path has the shape that the schema asks for, and says nothing. */
export function withStandIn(schema: z.core.$ZodType, document: unknown, path: Path): unknown {
  if (path.length === 0) return standIn(schema);
  const [step, ...rest] = path;
  const inner = schemaAt(schema, [step]);
  if (Array.isArray(document))
    return document.with(Number(step), withStandIn(inner, document[Number(step)], rest));
  return isObject(document)
    ? { ...document, [step]: withStandIn(inner, document[String(step)], rest) }
    : document;
}

export function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const def = definitionOf(schemaAt(schema, path));
  return def.type === 'object' ? Object.keys(def.shape) : [];
}

/** Without `optional` and `nullable` around it. */
export function definitionOf(schema: z.core.$ZodType): z.core.$ZodTypes['_zod']['def'] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  return def.type === 'optional' || def.type === 'nullable' ? definitionOf(def.innerType) : def;
}

function schemaAt(schema: z.core.$ZodType, path: Path): z.core.$ZodType {
  return path.reduce<z.core.$ZodType>((outer, step) => {
    const def = definitionOf(outer);
    if (def.type === 'array') return def.element;
    return def.type === 'object' ? def.shape[String(step)] : outer;
  }, schema);
}

/** A list gets one item. Having no id, it tells whatever refers to the list that something is missing from it. */
function standIn(schema: z.core.$ZodType): unknown {
  const def = definitionOf(schema);
  if (def.type === 'array') return [standIn(def.element)];
  if (def.type === 'object')
    return Object.fromEntries(Object.entries(def.shape).map(([key, inner]) => [key, standIn(inner)]));
  return def.type === 'union' ? REPORTED : undefined;
}
