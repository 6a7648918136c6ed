import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useParam } from '../api/hooks.js';
import type { Clock } from '../model/format.js';
import type { Area } from '../model/marks.js';
import type { Trial } from '../model/trial.js';
import { draw, paletteOf } from './draw.js';
import type { Frame, Hit, Scene } from './scene.js';
import { CLICK_DISTANCE, useTrainDrag } from './train-drag.js';
import { TrialNote } from './trial-note.js';
import { confine, pan, parseView, viewOf, viewText, zoomPlaces, zoomTime } from './view.js';

interface Props {
  readonly scene: Scene;
  readonly clock: Clock;
  readonly label: string;
  /** The corridor or the place. With another, the view starts afresh. */
  readonly subject: string;
  /** The URL parameter that keeps the view. */
  readonly param: string;
  /** The trains, in the order in which the keys step through them. */
  readonly trainIds: readonly string[];
  /** When the selected train is here. The view moves there if it shows none of it. */
  readonly focus?: readonly [from: number, to: number];
  /** Given where the selected train is in the scene, and so can be dragged. */
  readonly trial?: Trial;
  readonly controls: ReactNode;
  readonly legend: ReactNode;
  readonly onView?: (view: Area) => void;
}

const STEP = 1.6;
const MOVES: Record<string, ((view: Area, at?: number) => Area) | undefined> = {
  ArrowLeft: (view) => pan(view, -0.15, 0),
  ArrowRight: (view) => pan(view, 0.15, 0),
  ArrowUp: (view) => pan(view, 0, -0.15),
  ArrowDown: (view) => pan(view, 0, 0.15),
  '+': (view, at) => zoomTime(view, STEP, at),
  '=': (view, at) => zoomTime(view, STEP, at),
  '-': (view) => zoomTime(view, 1 / STEP),
  PageUp: (view) => zoomPlaces(view, STEP),
  PageDown: (view) => zoomPlaces(view, 1 / STEP),
};

/** A canvas that pans and zooms. The view stays out of React's state, so that a frame costs only its drawing. */
export function Plot({
  scene,
  clock,
  label,
  subject,
  param,
  trainIds,
  focus,
  trial,
  controls,
  legend,
  onView,
}: Props): ReactNode {
  const [selected, setSelected] = useParam('train');
  const [saved, save] = useParam(param);
  const [tip, setTip] = useState<Hit & { left: number; top: number; flips: boolean }>();
  const [wanted, setWanted] = useState<{ move: (view: Area) => Area }>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useRef(parseView(saved) ?? viewOf(scene.opening));
  const frame = useRef<Frame>(undefined);
  const pending = useRef({ frame: 0, save: 0 });
  const drag = useTrainDrag(trial);
  const isHeld = useEffectEvent(() => drag.isHeld());

  const paint = useEffectEvent(() => {
    pending.current.frame = 0;
    if (!canvas.current) return;
    view.current = confine(view.current, scene.span);
    frame.current = draw(canvas.current, {
      scene,
      clock,
      view: view.current,
      palette: paletteOf(canvas.current),
      hovered: tip?.trainId,
      trial: trial?.shift ? trial : undefined,
    });
    canvas.current.dataset.view = viewText(view.current);
    onView?.(view.current);
  });
  const repaint = useEffectEvent(() => {
    pending.current.frame ||= requestAnimationFrame(() => paint());
  });
  const show = useEffectEvent((next: Area) => {
    view.current = confine(next, scene.span);
    repaint();
    clearTimeout(pending.current.save);
    pending.current.save = window.setTimeout(() => save(viewText(view.current)), 300);
  });
  const reopen = useEffectEvent(() => {
    clearTimeout(pending.current.save);
    view.current = parseView(saved) ?? viewOf(scene.opening);
  });

  useEffect(() => reopen(), [subject]);
  useEffect(() => repaint(), [scene, tip?.trainId, trial?.shift, trial?.conflicts]);
  useEffect(() => wanted && show(wanted.move(view.current)), [wanted]);
  const [focusFrom, focusTo] = focus ?? [];
  useEffect(() => {
    const { from, to } = view.current;
    if (focusFrom === undefined || focusTo === undefined || (focusTo > from && focusFrom < to)) return;
    show(pan(view.current, (focusFrom + focusTo - from - to) / 2 / (to - from), 0));
  }, [focusFrom, focusTo, subject]);

  useEffect(() => {
    const [element, timers] = [canvas.current, pending.current];
    if (!element) return undefined;
    // d3 has one scale for both axes, so only the step between two of its transforms is used.
    let last = zoomIdentity;
    const gestures = zoom<HTMLCanvasElement, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .filter(
        ({ type, button, ctrlKey }: globalThis.MouseEvent) =>
          !isHeld() && !button && (!ctrlKey || type === 'wheel'),
      )
      .wheelDelta(
        ({ deltaX, deltaY, deltaMode, ctrlKey }: WheelEvent) =>
          -(deltaY || deltaX) * (deltaMode ? 0.05 : ctrlKey ? 0.01 : 0.002),
      )
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        const factor = transform.k / last.k;
        const [across, down] = [transform.x - factor * last.x, transform.y - factor * last.y];
        last = transform;
        if (!frame.current) return;
        const { x, y } = frame.current;
        const size = (scale: Frame['x']): number => scale.range()[1] - scale.range()[0];
        if (Math.abs(factor - 1) < 1e-9) show(pan(view.current, -across / size(x), -down / size(y)));
        else if (sourceEvent?.shiftKey) show(zoomPlaces(view.current, factor, y.invert(down / (1 - factor))));
        else show(zoomTime(view.current, factor, x.invert(across / (1 - factor))));
        setTip(undefined);
      });
    select(element).property('__zoom', zoomIdentity).call(gestures).on('dblclick.zoom', null);
    const redraw = (): void => repaint();
    const sizes = new ResizeObserver(redraw);
    const theme = matchMedia('(prefers-color-scheme: dark)');
    sizes.observe(element);
    theme.addEventListener('change', redraw);
    return () => {
      select(element).on('.zoom', null);
      sizes.disconnect();
      theme.removeEventListener('change', redraw);
      clearTimeout(timers.save);
    };
  }, []);

  const hitAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): Hit | undefined =>
    frame.current && offsetX > frame.current.x.range()[0]
      ? scene.hit(frame.current, offsetX, offsetY)
      : undefined;
  const hover = (event: MouseEvent): void => {
    const hit = event.buttons === 0 ? hitAt(event) : undefined;
    const { offsetX: left, offsetY: top } = event.nativeEvent;
    setTip(hit && { ...hit, left, top, flips: left > event.currentTarget.clientWidth / 2 });
  };
  const act = (key: string): boolean => {
    const move = key === '0' ? () => viewOf(scene.span) : MOVES[key];
    const index = trainIds.indexOf(selected ?? '');
    // Zooming in keeps the selected train in sight.
    const middle = focus && (focus[0] + focus[1]) / 2;
    const anchor = ({ from, to }: Area): number | undefined =>
      middle !== undefined && middle > from && middle < to ? middle : undefined;
    if (move) setWanted({ move: (now) => move(now, anchor(now)) });
    else if (key === 'n') setSelected(trainIds[(index + 1) % trainIds.length]);
    else if (key === 'p') setSelected(trainIds.at(Math.max(index, 0) - 1));
    else if (key === 'Escape') setSelected(undefined);
    else return false;
    return true;
  };
  const press = (event: KeyboardEvent): void => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && (drag.press(event) || act(event.key)))
      event.preventDefault();
  };

  return (
    <>
      <div className="toolbar">
        {controls}
        <div className="zooms">
          <span className="joined" role="group" aria-label="Zoom time">
            <span>Time</span>
            <button aria-label="Zoom time out" onClick={() => act('-')}>
              −
            </button>
            <button aria-label="Zoom time in" onClick={() => act('+')}>
              +
            </button>
          </span>
          <span className="joined" role="group" aria-label="Zoom rows">
            <span>Rows</span>
            <button aria-label="Zoom rows out" onClick={() => act('PageDown')}>
              −
            </button>
            <button aria-label="Zoom rows in" onClick={() => act('PageUp')}>
              +
            </button>
          </span>
          <button onClick={() => act('0')}>Fit</button>
        </div>
      </div>
      <div className="plot">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label={label}
          aria-describedby="plot-keys"
          className={tip?.trainId && (tip.trainId === trial?.train.id ? 'moving' : 'pointing')}
          onKeyDown={press}
          onMouseMove={hover}
          onMouseLeave={() => setTip(undefined)}
          onClick={(event) => drag.hasDragged() || setSelected(hitAt(event)?.trainId)}
          onPointerDown={(event) =>
            drag.down(event, hitAt(event)?.trainId === selected ? frame.current : undefined)
          }
          onPointerMove={drag.move}
          onPointerUp={drag.up}
          onPointerCancel={drag.cancel}
        />
        {trial && <TrialNote trial={trial} clock={clock} />}
        {tip && !trial?.shift && (
          <div
            role="tooltip"
            className={tip.flips ? 'tip flipped' : 'tip'}
            style={{ left: tip.left, top: tip.top }}
          >
            {tip.text}
          </div>
        )}
        <p id="plot-keys">
          Arrows pan · + − zoom time · Page Up, Page Down zoom rows · 0 fits · N, P select the next or
          previous train · Shift with left or right moves it, and Enter re-plans. The timetable has the same
          times as text.
        </p>
      </div>
      <ul className="legend" aria-label="Legend">
        {legend}
        {trial && <li>Drag the selected train to try another time</li>}
      </ul>
    </>
  );
}
