/** A search by one field. A list is indexed once, and its index lives as long as the cache keeps the list. */
function finder<Field extends string>(
  field: Field,
): <Item extends Readonly<Record<Field, string>>>(items: readonly Item[], value: string) => Item | undefined {
  const indexes = new WeakMap<object, Map<string, number>>();
  return (items, value) => {
    const index = indexes.get(items) ?? new Map(items.map((item, position) => [item[field], position]));
    indexes.set(items, index);
    const position = index.get(value);
    return position === undefined ? undefined : items[position];
  };
}

export const findById = finder('id');
export const findByName = finder('name');
export const findByTrain = finder('train');
