import { readFileSync } from 'node:fs';
import { parse, visit } from 'graphql';
import { expect, it } from 'vitest';

it('describes every type, field, argument and value of the schema', () => {
  const undescribed: string[] = [];
  visit(parse(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8')), {
    enter(node) {
      if (!node.kind.endsWith('Definition') || !('name' in node)) return;
      if (!('description' in node && node.description)) undescribed.push(node.name!.value);
    },
  });
  expect(undescribed).toEqual([]);
});
