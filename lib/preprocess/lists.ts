/** Many lists of integers in two arrays: list `i` is `items[start[i]]` up to `items[start[i + 1]]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Puts `values[i]`, or `i` itself, into list `keys[i]`, keeping their order. */
export function groupByKey(listCount: number, keys: ArrayLike<number>, values?: ArrayLike<number>): Lists {
  const start = new Int32Array(listCount + 2);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 2]++;
  for (let list = 2; list < start.length; list++) start[list] += start[list - 1];
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[start[keys[i] + 1]++] = values ? values[i] : i;
  return { start: start.subarray(0, listCount + 1), items };
}

export function listAt({ start, items }: Lists, index: number): Int32Array {
  return items.subarray(start[index], start[index + 1]);
}

export function appendTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}
