import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { counted } from '../model/format.js';
import { draw } from './draw.js';
import { nameOf, tracksText, type Graph, type Site } from './graph.js';
import { layOut } from './layout.js';
import { Legend } from './legend.js';
import { Scene, type Marks } from './scene.js';
import { useViewport, type Viewport } from './use-viewport.js';
import '../styles/network.css';

const ZOOM_STEP = 1.6;
const PAN_STEP = 80;
/** The pixels between stations at which their names have room. */
const READABLE_SPACING = 30;
const MOVES = new Map<string, (viewport: Viewport) => void>([
  ['ArrowLeft', ({ pan }) => pan(-PAN_STEP, 0)],
  ['ArrowRight', ({ pan }) => pan(PAN_STEP, 0)],
  ['ArrowUp', ({ pan }) => pan(0, -PAN_STEP)],
  ['ArrowDown', ({ pan }) => pan(0, PAN_STEP)],
  ['+', ({ zoomBy }) => zoomBy(ZOOM_STEP)],
  ['=', ({ zoomBy }) => zoomBy(ZOOM_STEP)],
  ['-', ({ zoomBy }) => zoomBy(1 / ZOOM_STEP)],
  ['0', ({ fit }) => fit()],
]);

interface Props extends Marks {
  readonly graph: Graph;
  /** With nothing, for a click beside the network. */
  readonly onPick: (site: Site | undefined) => void;
}

function describe(graph: Graph, site: Site, { colouring }: Marks): string {
  const { tracks } = graph.stations[site.index] ?? {};
  const built =
    site.kind === 'link' ? tracksText(graph.links[site.index]) : tracks && counted(tracks.length, 'track');
  return [nameOf(graph, site), built, colouring?.describe(site)].filter(Boolean).join('\n');
}

export function NetworkPicture({ graph, onPick, ...marks }: Props): ReactNode {
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const [tip, setTip] = useState<{ text: string; left: number; top: number; flips: boolean }>();
  const repaint = useRef<() => void>(undefined);
  const clicked = useRef<string>(undefined);
  const keysId = useId();
  const viewport = useViewport(canvas, () => {
    repaint.current?.();
    setTip(undefined);
  });
  const layout = useMemo(() => layOut(graph), [graph]);
  const context = canvas?.getContext('2d');
  const size = viewport?.size;
  const scene = useMemo(
    () => (context && size ? new Scene(graph, layout, size, context) : undefined),
    [graph, layout, size, context],
  );
  const { colouring, corridor, selected } = marks;
  const selection = selected && `${selected.kind} ${selected.index}`;

  const paint = useEffectEvent(() => {
    if (!context || !scene || !viewport) return;
    draw(context, scene, viewport.view(), marks);
    context.canvas.setAttribute('data-zoom', viewport.view().k.toFixed(2));
    context.canvas.setAttribute('data-pan', viewport.view().x.toFixed(0));
  });
  useEffect(() => {
    let frame = 0;
    const later = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => paint());
    };
    const theme = matchMedia('(prefers-color-scheme: dark)');
    theme.addEventListener('change', later);
    repaint.current = later;
    later();
    return () => {
      cancelAnimationFrame(frame);
      theme.removeEventListener('change', later);
    };
  }, [scene, colouring, corridor, selection]);

  // What was chosen by its name may be out of sight, or lost among its neighbours.
  const reveal = useEffectEvent(() => {
    if (!selected || !scene || !viewport || clicked.current === selection) return;
    clicked.current = undefined;
    const { k } = viewport.view();
    const zoom = Math.max(k, Math.min(READABLE_SPACING / scene.spacing, 8));
    if (zoom > 1.5 || k > 1) viewport.centre(scene.centreOf(selected), zoom);
  });
  const isDrawn = scene !== undefined;
  const open = useEffectEvent(() => {
    const core = scene?.core();
    if (core) viewport?.centre(core.centre, core.zoom);
  });
  useEffect(() => open(), [isDrawn]);
  useEffect(() => reveal(), [selection, isDrawn]);

  const siteAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): Site | undefined =>
    viewport && scene?.siteAt([offsetX, offsetY], viewport.view());
  const hover = (event: MouseEvent): void => {
    const site = event.buttons === 0 ? siteAt(event) : undefined;
    const { offsetX: left, offsetY: top } = event.nativeEvent;
    setTip(site && { text: describe(graph, site, marks), left, top, flips: left > (size?.[0] ?? 0) / 2 });
  };
  const click = (event: MouseEvent): void => {
    const site = siteAt(event);
    clicked.current = site && `${site.kind} ${site.index}`;
    setTip(undefined);
    onPick(site);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') onPick(undefined);
    const move = MOVES.get(event.key);
    if (!move || !viewport || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move(viewport);
  };

  return (
    <div className="network">
      <div className="picture">
        <canvas
          ref={setCanvas}
          className={tip && 'pointing'}
          role="application"
          aria-label={`Network: ${counted(graph.stations.length, 'station')}, ${counted(graph.links.length, 'link')}`}
          aria-describedby={keysId}
          tabIndex={0}
          onMouseMove={hover}
          onMouseLeave={() => setTip(undefined)}
          onClick={click}
          onKeyDown={press}
        />
        <p id={keysId} className="keys">
          Arrows pan, + and − zoom, 0 shows everything.
        </p>
        <div className="zoom">
          <button aria-label="Zoom in" onClick={() => viewport?.zoomBy(ZOOM_STEP)}>
            +
          </button>
          <button aria-label="Zoom out" onClick={() => viewport?.zoomBy(1 / ZOOM_STEP)}>
            −
          </button>
          <button onClick={() => viewport?.fit()}>Fit</button>
        </div>
        {tip && (
          <div className={tip.flips ? 'tip flipped' : 'tip'} style={{ left: tip.left, top: tip.top }}>
            {tip.text}
          </div>
        )}
      </div>
      <Legend graph={graph} layout={layout} colouring={colouring} />
    </div>
  );
}
