import type { Network, NetworkNode, Resource, Section } from '../../lib/model/scenario.js';
import type { Dice } from './dice.js';

/** One way through a block, or through two at once. */
export interface Way {
  readonly sections: number[];
  /** `feeder` begins, and `branch` ends, at a node of its own. */
  readonly kind: 'main' | 'parallel' | 'detour' | 'bypass' | 'feeder' | 'branch';
}

export interface RandomNetwork {
  readonly network: Network;
  /** By direction, then by block in the order of travel. The first way is the main one. */
  readonly ways: Way[][][];
}

/** A short line that both directions share. Where it is `abrupt`, many running and release times are 0. */
export function randomNetwork(dice: Dice, blockCount: number, abrupt: boolean): RandomNetwork {
  const nodes: NetworkNode[] = [];
  const sections: Section[] = [];
  const resources: Resource[] = [];
  const addNode = () => nodes.push({ id: `n${nodes.length}` }) - 1;
  const addResource = (id: string) =>
    resources.push({ id, releaseTime: dice.chance(abrupt ? 0.85 : 0.15) ? 0 : dice.between(1, 4) }) - 1;

  const blocks = Array.from({ length: blockCount }, (_, block) => ({
    main: addResource(`main${block}`),
    side: addResource(`side${block}`),
  }));
  // Any section may cross these, so that a train can keep one for long, or come back to it.
  const crossings = [addResource('crossing0'), addResource('crossing1')];

  const addSection = (from: number, to: number, tracks: number[], penalties: number[]) => {
    const used = new Set([
      ...(dice.chance(0.05) ? [] : tracks),
      ...crossings.filter(() => dice.chance(0.18)),
    ]);
    sections.push({
      id: `s${sections.length}`,
      from,
      to,
      runningTime: dice.chance(abrupt ? 0.3 : 0.05) ? 0 : dice.between(1, 6),
      penalty: dice.pick(penalties),
      uses: [...used].map((resource) =>
        dice.chance(abrupt ? 0.25 : 0.1) ? { resource, releaseTime: dice.pick([0, 0, 2, 9]) } : { resource },
      ),
    });
    return sections.length - 1;
  };

  const ways = [blocks, blocks.toReversed()].map((inOrder) => {
    const joints = Array.from({ length: blockCount + 1 }, addNode);
    return inOrder.map(({ main, side }, block) => {
      const [from, to] = [joints[block], joints[block + 1]];
      const next = inOrder.at(block + 1);
      const anyTrack = () => [dice.pick([main, side, side])];
      const aside = (start: number, end: number, tracks = anyTrack()) =>
        addSection(start, end, tracks, [0, 0, 0.1, 0.2, 1, 2.5]);
      const mainTracks = next && dice.chance(0.25) ? [main, next.main] : [main];
      const own: Way[] = [{ kind: 'main', sections: [addSection(from, to, mainTracks, [0, 0, 0, 0, 0.3])] }];
      if (dice.chance(0.35)) own.push({ kind: 'parallel', sections: [aside(from, to)] });
      if (dice.chance(0.35)) {
        const middle = addNode();
        own.push({ kind: 'detour', sections: [aside(from, middle), aside(middle, to)] });
      }
      if (next && dice.chance(0.25)) {
        own.push({ kind: 'bypass', sections: [aside(from, joints[block + 2], [side, next.side])] });
      }
      if (dice.chance(0.2)) own.push({ kind: 'feeder', sections: [aside(addNode(), to)] });
      if (dice.chance(0.2)) own.push({ kind: 'branch', sections: [aside(from, addNode())] });
      return own;
    });
  });
  return { network: { nodes, sections, resources }, ways };
}
