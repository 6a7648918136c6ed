/**
 * An order of resources in which those that trains use one after the other lie close, as along a line. The longest
 * route comes first, and each other one puts its new resources between the known ones that it passes.
 */
export function orderResources(routes: readonly (readonly string[])[]): string[] {
  let order: string[] = [];
  for (const route of routes
    .map((own) => [...new Set(own)])
    .sort((one, other) => other.length - one.length)) {
    const rows = new Map(order.map((resource, row) => [resource, row]));
    const known = route.flatMap((resource) => rows.get(resource) ?? []);
    // One known resource tells no direction, so the others go towards the nearer end.
    const isUpwards =
      known.length === 1
        ? rows.has(route[0]) === known[0] < order.length / 2
        : known[0] > known[known.length - 1];
    const downwards = isUpwards ? route.toReversed() : route;
    let row = known.length > 0 ? Math.min(...known) - 0.5 : order.length;
    const added = downwards.flatMap((resource): [string, number][] => {
      const own = rows.get(resource);
      if (own === undefined) return [[resource, row]];
      row = own + 0.5;
      return [];
    });
    order = [...rows, ...added].sort((one, other) => one[1] - other[1]).map(([resource]) => resource);
  }
  return order;
}
