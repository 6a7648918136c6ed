import { describe, expect, it } from 'vitest';
import { lineOf } from '../../web/editor/find-line.js';
import { graphOf, type Station } from '../../web/network/graph.js';
import { byImportance, overlap, placeLabels } from '../../web/network/labels.js';
import { fitted, layOut } from '../../web/network/layout.js';
import fc from 'fast-check';

/** Each link is two letters. */
function network(links: string, more: Record<string, Partial<Station>> = {}) {
  return graphOf(
    [...new Set(links.replaceAll(' ', ''))].map((name) => ({ name, ...more[name] })),
    links.split(' ').map(([from, to]) => ({ from: { name: from }, to: { name: to } })),
  );
}

const networks = fc
  .array(fc.tuple(fc.nat(25), fc.integer({ min: 1, max: 25 })), { minLength: 1, maxLength: 50, size: 'max' })
  .map((links) =>
    network(links.map(([from, by]) => String.fromCharCode(65 + from, 65 + ((from + by) % 26))).join(' ')),
  );

describe('the layout of a network', () => {
  it('runs the longest line down one column, from its first station, and a branch down the next', () => {
    expect(layOut(network('AB BC CD DE BF')).points).toEqual([
      [0, 0],
      [0, 1],
      [0, 2],
      [0, 3],
      [0, 4],
      [1, 2],
    ]);
  });

  it('puts a line that rejoins between its junctions', () => {
    expect(layOut(network('AB BC CD DE BF FD')).points[5]).toEqual([1, 2]);
  });

  it('gives every station of any network a place of its own within the picture', () => {
    fc.assert(
      fc.property(networks, (graph) => {
        const { points } = fitted(layOut(graph), 800, 600);
        expect(new Set(points.map(String)).size).toBe(graph.stations.length);
        expect(points.every(([x, y]) => x > 0 && x < 800 && y > 0 && y < 600)).toBe(true);
      }),
      { seed: 1 },
    );
  });

  it('prefers coordinates to a drawing, with north at the top', () => {
    const { kind, points } = layOut(
      network('AB', { A: { lat: 47, lon: 8, x: 0, y: 0 }, B: { lat: 48, lon: 8, x: 5, y: 5 } }),
    );
    expect([kind, points[1][1] < points[0][1]]).toEqual(['coordinates', true]);
  });

  it('puts a station with no position between its neighbours', () => {
    expect(layOut(network('AB BC', { A: { x: 0, y: 0 }, C: { x: 10, y: 4 } })).points[1]).toEqual([5, 2]);
  });

  it('falls back on a diagram where all stations have the same position', () => {
    expect(layOut(network('AB', { A: { lat: 1, lon: 1 }, B: { lat: 1, lon: 1 } })).kind).toBe('diagram');
  });
});

describe("stations' names", () => {
  it('never cover each other, and all show once there is room', () => {
    fc.assert(
      fc.property(networks, (graph) => {
        const layout = fitted(layOut(graph), 300, 200);
        const [crowded, roomy] = [1, 100].map((zoom) =>
          placeLabels({
            layout,
            size: [300, 200],
            zoom,
            widths: graph.stations.map(() => 90),
            order: byImportance(graph),
            spacing: 20 * zoom,
            isEssential: () => true,
          }),
        );
        expect(
          crowded.filter((one) => crowded.some((other) => other !== one && overlap(one, other))),
        ).toEqual([]);
        expect(roomy).toHaveLength(graph.stations.length);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

it("finds a station's and a link's line in the text", () => {
  const text =
    'links:\n  - { from: A, to: "(" }\nstations:\n  - name: AB\n  - name: A # here\n  - { name: "(" }';
  const sites = [
    { kind: 'link', index: 0 },
    { kind: 'station', index: 0 },
    { kind: 'station', index: 1 },
  ] as const;
  expect(sites.map((site) => lineOf(text, network('A('), site))).toEqual([2, 5, 6]);
});
