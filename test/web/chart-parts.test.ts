import { scaleLinear } from 'd3-scale';
import { expect, it } from 'vitest';
import { legible } from '../../web/model/legible.js';
import { orderResources } from '../../web/model/resource-order.js';
import { wayBetween } from '../../web/model/way.js';
import { Labels } from '../../web/plot/labels.js';
import { openingOf } from '../../web/plot/opening.js';

const train = (places: string) => ({
  id: places,
  name: places,
  delaySeconds: 0,
  calls: [...places].map((place, at) => ({
    place,
    arrival: at,
    departure: at,
    stops: true,
    delaySeconds: 0,
  })),
});

it('takes the way of most trains, and otherwise the quickest', () => {
  const trains = ['AXC', 'ABDC', 'CDBA', 'CE', 'YZ'].map(train);
  const way = (from: string, to: string) => wayBetween(from, to, trains, [])?.join('');
  expect([way('A', 'C'), way('E', 'A'), way('A', 'Z'), way('A', 'A')]).toEqual([
    'ABDC',
    'ECXA',
    undefined,
    undefined,
  ]);
});

it('puts the resources of a loop and of an extension beside their neighbours', () => {
  expect(orderResources(['dxb', 'abcde', 'gfe', 'yz'].map((route) => [...route])).join('')).toBe(
    'abxcdefgyz',
  );
});

it('gives no label the room of another, or room beyond the plot', () => {
  const labels = new Labels({ x: scaleLinear([0, 1], [100, 500]), y: scaleLinear([0, 1], [40, 400]) });
  expect(labels.claim(200, 200, 100, Math.PI / 4)).toBe(true);
  expect(labels.claim(230, 230, 20)).toBe(false);
  expect(labels.claim(235, 170, 20)).toBe(true);
  expect(labels.claim(105, 300, 20)).toBe(false);
});

it('opens a busy day around its latest train', () => {
  const stays = Array.from({ length: 200 }, (_, at) => ({
    from: 300 * at,
    to: 300 * at + 1200,
    delaySeconds: at === 150 ? 600 : at % 2,
  }));
  expect(openingOf([0, 61_000], stays, 1100)).toEqual([42_600, 48_600]);
});

it('keeps a colour that shows on both pages, and mends white and black', () => {
  expect(['#808080', '#ffffff', '#000000'].map(legible)).toEqual(['#808080', '#8f8f8f', '#686868']);
});
