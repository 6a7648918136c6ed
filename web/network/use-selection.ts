import { useMemo } from 'react';
import { setParam, useParam } from '../api/hooks.js';
import { linkNamed, nameOf, quickestWay, stationNamed, type Graph, type Site } from './graph.js';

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
export function useSelection(graph: Graph): Selection {
  const [[station], [link], [from], [to]] = [
    useParam('station'),
    useParam('link'),
    useParam('from'),
    useParam('to'),
  ];
  const site = useMemo(() => stationNamed(graph, station) ?? linkNamed(graph, link), [graph, station, link]);
  const corridor = useMemo(() => {
    const [start, end] = [from, to].map((name) => stationNamed(graph, name));
    return start && end ? quickestWay(graph, start.index, end.index) : [];
  }, [graph, from, to]);

  const open = (next: Site | undefined): void => {
    for (const kind of ['station', 'link'])
      setParam(kind, next?.kind === kind ? nameOf(graph, next) : undefined);
  };
  const pick = (next: Site | undefined): void => {
    open(next);
    if (next?.kind === 'link') return;
    const name = next && nameOf(graph, next);
    const isSecond = name !== undefined && from !== undefined && from !== name && to === undefined;
    setParam('from', isSecond ? from : name);
    setParam('to', isSecond ? name : undefined);
  };
  return { site, from, to, corridor, open, pick };
}
