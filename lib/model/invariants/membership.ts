import { quote } from '../findings.js';
import type { Report, Subject } from './report.js';
import type { Network, Scenario } from '../scenario.js';

/**
 * Checks that nothing is listed twice, and that what is said of a train lies on its own sections. Returns the
 * trains that are sound enough to have their routes checked.
 */
export function checkMembership(scenario: Scenario, report: Report): number[] {
  checkUses(scenario.network, report);
  checkConnections(scenario, report);
  // By section: the latest train that has it, and the latest that has it in a stop.
  const owner = new Int32Array(scenario.network.sections.length).fill(-1);
  const stopOwner = owner.slice();
  const sound: number[] = [];
  for (let train = 0; train < scenario.trains.length; train++) {
    const { sections, stops } = scenario.trains[train];
    if (!areKnown(scenario.network, sections)) continue;
    let isSound = stops.every((stop) => areKnown(scenario.network, stop.sections));
    checkTrain(scenario, train, owner, stopOwner, (subject, message) => {
      isSound = false;
      report(subject, message);
    });
    if (isSound) sound.push(train);
  }
  return sound;
}

function areKnown({ sections }: Network, positions: readonly number[]): boolean {
  for (let i = 0; i < positions.length; i++) {
    const at = positions[i];
    if (at < 0 || sections[at].from < 0 || sections[at].to < 0) return false;
  }
  return true;
}

function checkUses({ sections, resources }: Network, report: Report): void {
  const user = new Int32Array(resources.length).fill(-1);
  for (let index = 0; index < sections.length; index++) {
    const { uses } = sections[index];
    for (let i = 0; i < uses.length; i++) {
      const { resource } = uses[i];
      if (resource < 0) continue;
      if (user[resource] === index) {
        report({ kind: 'section', index }, `resource ${quote(resources[resource].id)} is listed twice`);
      }
      user[resource] = index;
    }
  }
}

function checkTrain(
  scenario: Scenario,
  train: number,
  owner: Int32Array,
  stopOwner: Int32Array,
  report: Report,
): void {
  const { network } = scenario;
  const { id, sections, stops, extent, sectionTimings, nodeTimings } = scenario.trains[train];
  const subject: Subject = { kind: 'train', index: train };
  if (sections.length === 0) report(subject, `train ${quote(id)} has no sections`);
  if (extent === 'stops' && stops.length === 0) {
    report(subject, `train ${quote(id)} runs from its first stop to its last, but has no stops`);
  }
  for (let i = 0; i < sections.length; i++) {
    if (owner[sections[i]] === train)
      report(subject, `${nameSection(scenario, sections[i])} is listed twice`);
    owner[sections[i]] = train;
  }
  for (let index = 0; index < stops.length; index++) {
    const stop: Subject = { kind: 'stop', train, index };
    const own = stops[index].sections;
    if (own.length === 0) report(stop, `stop ${quote(stops[index].id)} has no sections`);
    for (let i = 0; i < own.length; i++) {
      if (own[i] < 0) continue;
      if (owner[own[i]] !== train) report(stop, foreignSection(scenario, train, own[i]));
      else if (stopOwner[own[i]] === train) {
        report(stop, `${nameSection(scenario, own[i])} already belongs to a stop of train ${quote(id)}`);
      }
      stopOwner[own[i]] = train;
    }
  }
  sectionTimings.forEach(({ section }, index) => {
    if (section < 0 || owner[section] === train) return;
    report({ kind: 'sectionTiming', train, index }, foreignSection(scenario, train, section));
  });
  if (nodeTimings.length === 0) return;
  const nodes = new Set(sections.flatMap((at) => [network.sections[at].from, network.sections[at].to]));
  nodeTimings.forEach(({ node }, index) => {
    if (node < 0 || nodes.has(node)) return;
    const message = `no section of train ${quote(id)} touches node ${quote(network.nodes[node].id)}`;
    report({ kind: 'nodeTiming', train, index }, message);
  });
}

function checkConnections(scenario: Scenario, report: Report): void {
  const { sections, resources } = scenario.network;
  scenario.connections.forEach(({ from, to, collisionFree }, index) => {
    const subject: Subject = { kind: 'connection', index };
    const checkSide = (train: number, section: number, resource = -1): void => {
      if (train < 0 || section < 0) return;
      const own = scenario.trains[train].sections;
      if (!own.includes(section)) {
        if (areKnown(scenario.network, own)) report(subject, foreignSection(scenario, train, section));
      } else if (
        resource >= 0 &&
        sections[section].uses.every((use) => use.resource >= 0 && use.resource !== resource)
      ) {
        const name = quote(resources[resource].id);
        report(subject, `${nameSection(scenario, section)} does not use the collision-free resource ${name}`);
      }
    };
    for (const end of [from, to]) if (end.section !== undefined) checkSide(end.train, end.section);
    for (const { resource, fromSection, toSection } of collisionFree) {
      checkSide(from.train, fromSection, resource);
      checkSide(to.train, toSection, resource);
    }
  });
}

function nameSection({ network }: Scenario, section: number): string {
  return `section ${quote(network.sections[section].id)}`;
}

function foreignSection(scenario: Scenario, train: number, section: number): string {
  return `${nameSection(scenario, section)} is not among the sections of train ${quote(scenario.trains[train].id)}`;
}
