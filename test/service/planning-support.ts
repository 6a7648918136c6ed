import type { useStack } from '../support/stack.js';

export const ERRORS = 'userErrors { code message path }';
const download = async (url: string) => (await fetch(url)).text();

/** Short forms of the operations that have the same shape for every kind of object. */
export function clientOf(stack: Pick<ReturnType<typeof useStack>, 'ask'>) {
  async function mutate(field: string, input: object, fields = 'scenario { id }') {
    const type = `${field[0].toUpperCase()}${field.slice(1)}Input`;
    return (
      await stack.ask(`mutation ($input: ${type}!) { ${field}(input: $input) { ${fields} ${ERRORS} } }`, {
        input,
      })
    )[field];
  }
  const look = async (kind: string, id: string, fields = 'id') =>
    (await stack.ask(`query ($id: ID!) { ${kind}(id: $id) { ${fields} } }`, { id }))[kind];
  const remove = async (kind: string, id: string, more = '') =>
    (
      await stack.ask(`mutation ($id: ID!) { it: ${kind}Delete(id: $id ${more}) { deletedId ${ERRORS} } }`, {
        id,
      })
    ).it;
  const exported = async (id: string) =>
    JSON.parse(await download((await look('scenario', id, 'downloadUrl')).downloadUrl));

  return { mutate, look, remove, exported };
}

const run = (train: string, sections: string[], times: string[]) => ({
  train,
  passages: sections.map((section, at) => ({ section, entry: times[at], exit: times[at + 1] })),
});

/** A schedule of the passing loop. With Westbound on platform 1, the trains clash. */
export const loopSchedule = (platform: number) =>
  JSON.stringify({
    version: 1,
    runs: [
      run('Westbound', ['east in', `${platform} westward`, 'west out'], ['8:01', '8:07', '8:10', '8:15']),
      run('Eastbound', ['west in', '1 eastward', 'east out'], ['8:00', '8:05', '8:07:30', '8:13:30']),
    ],
  });

/** Places for the passing loop, whose file names none. */
export const nodes = Object.entries({ West: 'West', A: 'Loop', B: 'Loop', East: 'East' }).map(
  ([id, place]) => ({
    id,
    place,
  }),
);
