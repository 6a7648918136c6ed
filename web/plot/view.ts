import type { Area } from '../model/marks.js';
import type { Scene } from './scene.js';

const LEAST_SECONDS = 60;
const LEAST_SHARE = 0.02;

function within(from: number, to: number, low: number, high: number): [number, number] {
  const size = Math.min(to - from, high - low);
  const start = Math.max(low, Math.min(from, high - size));
  return [start, start + size];
}

/** Keeps a view on the scene, with a margin in time. */
export function confine(view: Area, [first, last]: Scene['span']): Area {
  const margin = Math.max(30, (last - first) * 0.02);
  const [from, to] = within(view.from, view.to, first - margin, last + margin);
  const [top, bottom] = within(view.top, view.bottom, 0, 1);
  return { from, to, top, bottom };
}

export function viewOf([from, to]: Scene['span']): Area {
  const margin = Math.max(30, (to - from) * 0.02);
  return { from: from - margin, to: to + margin, top: 0, bottom: 1 };
}

export function zoomTime(view: Area, factor: number, at = (view.from + view.to) / 2): Area {
  const scale = Math.max(1 / factor, LEAST_SECONDS / (view.to - view.from));
  return { ...view, from: at + (view.from - at) * scale, to: at + (view.to - at) * scale };
}

export function zoomPlaces(view: Area, factor: number, at = (view.top + view.bottom) / 2): Area {
  const scale = Math.max(1 / factor, LEAST_SHARE / (view.bottom - view.top));
  return { ...view, top: at + (view.top - at) * scale, bottom: at + (view.bottom - at) * scale };
}

/** Moves by shares of the view's own width and height. */
export function pan({ from, to, top, bottom }: Area, across: number, down: number): Area {
  const [seconds, share] = [across * (to - from), down * (bottom - top)];
  return { from: from + seconds, to: to + seconds, top: top + share, bottom: bottom + share };
}

export function viewText({ from, to, top, bottom }: Area): string {
  return [Math.round(from), Math.round(to), Number(top.toFixed(3)), Number(bottom.toFixed(3))].join('_');
}

export function parseView(text: string | undefined): Area | undefined {
  const [from, to, top, bottom] = (text ?? '').split('_').map(Number);
  return to > from && bottom > top && Number.isFinite(to - from + bottom - top)
    ? { from, to, top, bottom }
    : undefined;
}
