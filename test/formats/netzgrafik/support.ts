import { readScenario, type ReadOptions } from '../../../lib/formats/index.js';
import { describeFinding } from '../../../lib/model/input-error.js';
import { checkPublished } from '../../../lib/plan/validate-published.js';
import { railwayOf } from '../../../lib/railway/railway-of.js';
import { describeService } from '../spreadsheet/support.js';

// Tests damage a drawing at will.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

/**
 * A drawing with an hourly, symmetric line for each text, such as `A 5, B 13-14, |C 20, D 70`. The minutes count on past
 * 60, and a bar marks a pass. A section's source port is twice its id, and its target port the next.
 */
export function drawing(...lines: string[]): Json {
  const nodes: Json[] = [];
  const trainrunSections: Json[] = [];
  const nodeNamed = (fullName: string): Json =>
    nodes.find((node) => node.fullName === fullName) ??
    nodes[nodes.push({ id: nodes.length, fullName, ports: [], transitions: [], connections: [] }) - 1];
  const time = (minutes: number) => ({ time: (minutes + 600) % 60, consecutiveTime: minutes + 600 });
  lines.forEach((line, trainrunId) => {
    const calls = line.split(', ').map((call) => {
      const [name, times] = call.replace('|', '').split(' ');
      const [arrival, departure = arrival] = times.split('-').map(Number);
      return { node: nodeNamed(name), arrival, departure, isNonStopTransit: call.startsWith('|') };
    });
    calls.slice(1).forEach((to, at) => {
      const [{ node, departure, isNonStopTransit }, id] = [calls[at], trainrunSections.length];
      trainrunSections.push({
        id,
        trainrunId,
        sourceNodeId: node.id,
        targetNodeId: to.node.id,
        sourceDeparture: time(departure),
        targetArrival: time(to.arrival),
        targetDeparture: time(-to.arrival),
        sourceArrival: time(-departure),
        travelTime: { time: to.arrival - departure },
      });
      node.ports.push({ id: 2 * id, trainrunSectionId: id });
      to.node.ports.push({ id: 2 * id + 1, trainrunSectionId: id });
      if (at > 0) node.transitions.push({ port1Id: 2 * id - 1, port2Id: 2 * id, isNonStopTransit });
    });
  });
  const trainruns = lines.map((_, id) => ({
    id,
    name: id + 1,
    categoryId: 0,
    frequencyId: 0,
    trainrunTimeCategoryId: 0,
  }));
  const metadata = {
    trainrunCategories: [
      { id: 0, shortName: 'S', fachCategory: 'D', sectionHeadway: 2, minimalTurnaroundTime: 8 },
    ],
    trainrunFrequencies: [{ id: 0, frequency: 60, offset: 0 }],
    trainrunTimeCategories: [{ id: 0, dayTimeInterval: [], weekday: [1, 2, 3, 4, 5, 6, 7] }],
  };
  return { nodes, trainrunSections, trainruns, resources: [], metadata };
}

export function read(document: Json, options: ReadOptions = {}) {
  const { scenario, warnings } = readScenario(JSON.stringify(document, null, 1), options);
  const railway = railwayOf(scenario)!;
  return {
    scenario,
    railway,
    services: railway.services.map(describeService),
    summary: warnings[0].message,
    doubts: warnings
      .slice(2)
      .map((warning) => describeFinding({ ...warning, subject: undefined, line: undefined })),
    conflicts: checkPublished(scenario)!.violations.map(({ message }) => message),
  };
}
