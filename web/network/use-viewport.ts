import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from 'd3-zoom';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Point } from './layout.js';

const MOST_ZOOM = 400;

export interface Viewport {
  /** The canvas's, in pixels. */
  readonly size?: Point;
  view(): ZoomTransform;
  pan(across: number, down: number): void;
  zoomBy(factor: number): void;
  /** Brings a point of the picture to the middle, at this zoom. */
  centre(point: Point, factor: number): void;
  fit(): void;
}

/** Pans and zooms a canvas. The view stays out of React's state, so that a frame costs only its drawing. */
export function useViewport(canvas: HTMLCanvasElement | null, onMove: () => void): Viewport | undefined {
  const [size, setSize] = useState<Point>();
  const [gestures] = useState(() =>
    zoom<HTMLCanvasElement, unknown>().scaleExtent([1, MOST_ZOOM]).clickDistance(4),
  );
  const moved = useEffectEvent(onMove);

  useEffect(() => {
    if (!canvas) return undefined;
    select(canvas)
      .call(gestures.on('zoom', () => moved()))
      .on('dblclick.zoom', null);
    const sizes = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = canvas;
      // Half of the canvas may be empty, so that a station at the edge can come to the middle.
      gestures.translateExtent([
        [-width / 2, -height / 2],
        [1.5 * width, 1.5 * height],
      ]);
      setSize([width, height]);
    });
    sizes.observe(canvas);
    return () => {
      select(canvas).on('.zoom', null);
      sizes.disconnect();
    };
  }, [canvas, gestures]);

  return useMemo(() => {
    if (!canvas) return undefined;
    const target = select(canvas);
    const view = (): ZoomTransform => zoomTransform(canvas);
    return {
      size,
      view,
      pan: (across, down) => gestures.translateBy(target, -across / view().k, -down / view().k),
      zoomBy: (factor) => gestures.scaleBy(target, factor),
      centre([x, y], factor) {
        gestures.scaleTo(target, factor);
        gestures.translateTo(target, x, y);
      },
      fit: () => gestures.transform(target, zoomIdentity),
    };
  }, [canvas, gestures, size]);
}
