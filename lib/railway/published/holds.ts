import type { Infrastructure } from '../../model/railway.js';
import type { Seconds } from '../../model/scenario.js';
import type { Pair } from '../pairing.js';
import type { PlannedService } from '../plan-services.js';
import type { TrainEvent } from '../service-events.js';

/** A published train's time on a track of one station or link. */
export interface Hold {
  readonly train: string;
  readonly service: PlannedService;
  /** At the station of this visit, or on the link by which it comes there. */
  readonly visit: number;
  from: Seconds;
  to: Seconds;
  /** On a link: whether it leaves the link's `from`. */
  readonly isForward?: boolean;
  /** Leads to one hold that stands for all that must be on the same track. */
  sameTrack?: Hold;
  /** The same for those that may be on it together: trains that turn, join or split. */
  together?: Hold;
  /** On the last link before a turnaround: the first of the next train, which need not wait for its clearance. */
  turnsInto?: Hold;
}

export interface Holds {
  readonly ofStation: readonly Hold[][];
  readonly ofLink: readonly Hold[][];
  /** By train: the first station, then each link and the station after it. */
  readonly ofTrain: ReadonlyMap<string, readonly Hold[]>;
}

type Bond = 'sameTrack' | 'together';

/** What the published trains hold, as the compiled scenario has it. `released` repeats keep no clock-face. */
export function holdsOf(
  { stations, links }: Infrastructure,
  services: readonly PlannedService[],
  pairs: readonly Pair[],
  released?: ReadonlySet<string>,
): Holds {
  const ofStation = stations.map((): Hold[] => []);
  const ofLink = links.map((): Hold[] => []);
  const ofTrain = new Map<string, Hold[]>();
  const clockFaces: Hold[][][] = [];
  for (const service of services.filter(({ service }) => service.published)) {
    const { visits, trains } = service;
    const repeats: Hold[][] = [];
    for (const { id: train, offset } of trains) {
      const own: Hold[] = [];
      const add = (list: Hold[], visit: number, from: Seconds, to: Seconds, isForward?: boolean): void => {
        const hold = { train, service, visit, from: from + offset, to: to + offset, isForward };
        own.push(hold);
        list.push(hold);
      };
      visits.forEach(({ station, link, arrival, departure }, i) => {
        if (i > 0)
          add(ofLink[link], i, visits[i - 1].departure, arrival, links[link].to === stations[station].name);
        add(ofStation[station], i, arrival, departure);
      });
      ofTrain.set(train, own);
      if (service.service.clockFace === false || released?.has(train)) continue;
      repeats[0]?.forEach((first, i) => bind(first, own[i], 'sameTrack'));
      repeats.push(own);
    }
    if (repeats.length > 1) clockFaces.push(repeats);
  }
  const holdAt = ({ id, visit }: TrainEvent): Hold | undefined => ofTrain.get(id)?.[2 * visit];
  for (const { kind, meeting, from, to } of pairs) {
    const [arriving, departing] = [holdAt(from), holdAt(to)];
    if (!arriving || !departing || kind === 'connections') continue;
    const lastLink = kind === 'turnarounds' ? ofTrain.get(from.id)?.at(-2) : undefined;
    if (lastLink) lastLink.turnsInto = ofTrain.get(to.id)?.[1];
    if (meeting.siding) continue;
    if (kind === 'splits') departing.from = Math.min(arriving.from, departing.from);
    else arriving.to = Math.max(arriving.to, kind === 'joins' ? departing.to : departing.from);
    bind(arriving, departing, 'sameTrack');
    bind(arriving, departing, 'together');
  }
  for (const repeats of clockFaces) standAlike(repeats);
  return { ofStation, ofLink, ofTrain };
}

/** A repeat that has no train to turn into, or to split from, keeps the clock-face by standing as long as the others. */
function standAlike(repeats: readonly (readonly Hold[])[]): void {
  const [firsts, lasts] = [repeats.map((own) => own[0]), repeats.map((own) => own[own.length - 1])];
  const [before, after] = [firsts, lasts].map((holds) => {
    const standing = holds.find(({ from, to }) => from < to);
    return standing ? standing.to - standing.from : 0;
  });
  for (const hold of firsts) if (hold.from === hold.to) hold.from -= before;
  for (const hold of lasts) if (hold.from === hold.to) hold.to += after;
}

export function rootOf(hold: Hold, bond: Bond): Hold {
  let root = hold;
  for (let up = root[bond]; up; up = root[bond]) root = up;
  if (root !== hold) hold[bond] = root;
  return root;
}

function bind(one: Hold, other: Hold, bond: Bond): void {
  const [kept, merged] = [rootOf(one, bond), rootOf(other, bond)];
  if (kept !== merged) merged[bond] = kept;
}
