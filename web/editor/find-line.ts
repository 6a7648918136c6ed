import { endsOf, type Graph, type Site } from '../network/graph.js';

function entry(key: string, value: string): string {
  const escaped = value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return `\\b${key}["']?:\\s*["']?${escaped}["']?\\s*(?=[,}#]|$)`;
}

/** The line at which a station or a link is written, if it is written in the usual way. */
export function lineOf(text: string, graph: Graph, { kind, index }: Site): number | undefined {
  const [from, to] = kind === 'link' ? endsOf(graph, index) : [graph.stations[index].name];
  const pattern = to === undefined ? entry('name', from) : `${entry('from', from)}[,\\s]*${entry('to', to)}`;
  const list = Math.max(0, text.search(kind === 'link' ? /^links:/m : /^stations:/m));
  const at = text.slice(list).search(new RegExp(pattern, 'm'));
  return at < 0 ? undefined : text.slice(0, list + at).split('\n').length;
}
