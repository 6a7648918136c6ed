import type { DrawnSection, Line, SectionEnd } from './drawing.js';

/** A section in the direction in which a train takes it. */
export interface Leg {
  readonly section: DrawnSection;
  readonly from: SectionEnd;
  readonly to: SectionEnd;
}

/** A line from one end to the other. One that is drawn with a gap has several. */
export interface LinePart {
  readonly line: Line;
  /** The way out, and the way back unless the line runs one way. */
  readonly directions: readonly (readonly Leg[])[];
}

/** Neither the order of the sections nor their own directions say how a line runs: only the transitions do. */
export function followLines(sections: readonly DrawnSection[]): LinePart[] {
  const legFrom = new Map<SectionEnd | undefined, Leg>();
  for (const section of sections) {
    const [source, target] = section.ends;
    legFrom.set(source, { section, from: source, to: target });
    legFrom.set(target, { section, from: target, to: source });
  }
  const starts = [...legFrom.values()];
  const followed = new Set<DrawnSection>();
  const parts: LinePart[] = [];
  // What is left after the lines that have an end are closed rings. Those begin with their first section.
  for (const start of [...starts.filter(({ from }) => !from.onward), ...starts]) {
    const legs: Leg[] = [];
    for (
      let leg = legFrom.get(start.from);
      leg && !followed.has(leg.section);
      leg = legFrom.get(leg.to.onward)
    ) {
      followed.add(leg.section);
      legs.push(leg);
    }
    if (legs.length === 0) continue;
    const back = legs.map(({ section, from, to }) => ({ section, from: to, to: from })).reverse();
    const asDrawn = legs.filter(({ section, from }) => from === section.ends[0]).length;
    const directions = 2 * asDrawn >= legs.length ? [legs, back] : [back, legs];
    const { line } = start.section;
    parts.push({ line, directions: line.isOneWay ? directions.slice(0, 1) : directions });
  }
  return parts;
}
