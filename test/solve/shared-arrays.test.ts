import { expect, it } from 'vitest';
import { withSharedArrays } from '../../lib/solve/team/shared-arrays.js';

it('lets a posted copy share the large arrays, and changes no value', () => {
  const large = Int32Array.from({ length: 20_000 }, (_, at) => -at).subarray(5);
  const data = { graph: { large, small: Float64Array.of(0.5) }, terms: [{ due: 1 }], folding: undefined };
  const posted = structuredClone(withSharedArrays(data));
  expect(posted).toEqual(data);
  expect(posted.graph.large.buffer).toBeInstanceOf(SharedArrayBuffer);
});
