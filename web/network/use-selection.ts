import { useMemo } from 'react';
import { setParam, useParam } from '../api/hooks.js';
import { chooseCorridor } from '../model/corridor.js';
import { useTrains, type Plan } from '../model/plan.js';
import { wayBetween } from '../model/way.js';
import { endsOf, linkNamed, linksAlong, nameOf, stationNamed, type Graph, type Site } from './graph.js';

export interface Selection {
  readonly site?: Site;
  /** The corridor's ends, which the chart reads too, and its links. */
  readonly from?: string;
  readonly to?: string;
  readonly corridor: readonly number[];
  readonly open: (site: Site | undefined) => void;
  /** Opens it. A first station also begins a corridor, and a second ends it. */
  readonly pick: (site: Site | undefined) => void;
}

/** What is open in the picture. It lives in the URL. */
export function useSelection(plan: Plan, graph: Graph): Selection {
  const [[station], [link], [from], [to]] = [
    useParam('station'),
    useParam('link'),
    useParam('from'),
    useParam('to'),
  ];
  const site = useMemo(() => stationNamed(graph, station) ?? linkNamed(graph, link), [graph, station, link]);
  // The way is the chart's, which depends on the trains.
  useTrains(plan, from !== undefined && to !== undefined ? { places: [from, to] } : undefined);
  const corridor = useMemo(() => {
    if (from === undefined || to === undefined) return [];
    const hops = graph.links.map(({ runningSeconds = 1 }, link) => {
      const [from, to] = endsOf(graph, link);
      return { from, to, runningSeconds };
    });
    return linksAlong(graph, wayBetween(from, to, plan.trains, hops) ?? []);
  }, [graph, plan.trains, from, to]);

  const open = (next: Site | undefined): void => {
    for (const kind of ['station', 'link'])
      setParam(kind, next?.kind === kind ? nameOf(graph, next) : undefined);
  };
  const pick = (next: Site | undefined): void => {
    open(next);
    if (next?.kind === 'link') return;
    const name = next && nameOf(graph, next);
    if (name !== undefined && from !== undefined && from !== name && to === undefined)
      chooseCorridor({ from, to: name });
    else {
      setParam('from', name);
      setParam('to', undefined);
    }
  };
  return { site, from, to, corridor, open, pick };
}
