/**
 * Junker's QuickXplain: a subset of the items that still fails, and from which none can be left out. All the
 * items together must fail. An item is dropped only on a failure, so the answer fails even if `fails` misses some.
 */
export async function quickXplain<Item>(
  items: readonly Item[],
  fails: (subset: readonly Item[]) => Promise<boolean>,
): Promise<Item[]> {
  async function needed(base: readonly Item[], isNew: boolean, open: readonly Item[]): Promise<Item[]> {
    if (open.length === 0 || (isNew && (await fails(base)))) return [];
    if (open.length === 1) return [...open];
    const half = Math.ceil(open.length / 2);
    const [first, second] = [open.slice(0, half), open.slice(half)];
    const ofSecond = await needed([...base, ...first], true, second);
    const ofFirst = await needed([...base, ...ofSecond], ofSecond.length > 0, first);
    return [...ofFirst, ...ofSecond];
  }
  return needed([], true, items);
}
