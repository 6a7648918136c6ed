import type { Propagator } from '../../asp/propagator.js';
import { isExempt, mayBeExempt } from '../../preprocess/exemptions.js';
import { mayFollow } from '../../preprocess/following.js';
import { groupByKey, type Lists } from '../../preprocess/lists.js';
import type { Conflict, Orders } from './orders.js';
import type { Outsiders } from './outsiders.js';
import type { Part, Workspace } from './part.js';
import { AVOIDED, type Slot } from './part-areas.js';
import type { PartTiming } from './part-timing.js';

/** The part's areas on one resource, and their earliest conflict. */
interface Lane {
  readonly slots: Slot[];
  /** Whether some of them have exemptions, which depend on routes elsewhere. */
  readonly exempting: boolean;
  stale: boolean;
  /** Whether the last sweep relied on a literal, which can be undone without moving anything here. */
  assumes: boolean;
  time: number;
  one: number;
  other: number;
  /** In a pool, in place of those two: one train more than it holds. */
  crowd: readonly Slot[] | undefined;
}

/** Only for a slot with a headway. */
function exitOf({ end, headway }: Slot): number {
  return end - (headway?.release ?? 0);
}

/** From when a train that follows may leave, or 0 where none can follow. */
function clearBehind(slot: Slot): number {
  return slot.headway ? exitOf(slot) + slot.headway.seconds : 0;
}

/** Finds the earliest conflict at the least times, looking again only at resources on which something moved. */
export class Sweep {
  private readonly lanes: Lane[] = [];
  /** By slot. */
  private readonly laneOf: Lane[];
  private readonly slotsOfVariable: Lists;
  private readonly slotsOfLeg: Lists;
  private readonly legValues: number[];
  private backtracksSeen = -1;

  constructor(
    private readonly workspace: Workspace,
    private readonly part: Part,
    private readonly propagator: Propagator,
    private readonly timing: PartTiming,
    private readonly slots: readonly Slot[],
    private readonly orders: Orders,
    private readonly outsiders: Outsiders,
  ) {
    const { graph, exemptions } = workspace.problem;
    const exempting = new Set(
      slots.filter((slot) => exemptions.groupOf[slot.area] >= 0).map((slot) => slot.resource),
    );
    const byResource = new Map<number, Lane>();
    const [variables, ofVariable, legs, ofLeg]: number[][] = [[], [], [], []];
    this.laneOf = slots.map((slot, index) => {
      let lane = byResource.get(slot.resource);
      if (!lane) {
        lane = {
          slots: [],
          exempting: exempting.has(slot.resource),
          stale: true,
          assumes: false,
          time: AVOIDED,
          one: 0,
          other: 0,
          crowd: undefined,
        };
        byResource.set(slot.resource, lane);
        this.lanes.push(lane);
      }
      lane.slots.push(slot);
      variables.push(slot.free.variable);
      ofVariable.push(index);
      for (const edge of slot.entries) {
        variables.push(workspace.variableOf[graph.from[edge]]);
        ofVariable.push(index);
        if (workspace.legs.legOf[edge] < 0) continue;
        legs.push(workspace.legs.legOf[edge]);
        ofLeg.push(index);
      }
      return lane;
    });
    for (const lane of this.lanes) lane.slots.sort((one, other) => one.guideStart - other.guideStart);
    this.slotsOfVariable = groupByKey(propagator.graph.variableCount, variables, ofVariable);
    this.slotsOfLeg = groupByKey(timing.legLiterals.length, legs, ofLeg);
    this.legValues = timing.legLiterals.map(() => 0);
  }

  /** Every route must be chosen. */
  earliestConflict(): Conflict | undefined {
    this.catchUp();
    let earliest: Lane | undefined;
    for (const lane of this.lanes) {
      if (lane.stale) this.sweep(lane);
      if (lane.time < (earliest?.time ?? AVOIDED)) earliest = lane;
    }
    // A literal can settle a conflict without moving anything.
    if (!earliest) return undefined;
    const { one, other } = earliest;
    this.sweep(earliest);
    if (earliest.time === AVOIDED || earliest.one !== one || earliest.other !== other)
      return this.earliestConflict();
    return earliest;
  }

  /** The earliest on each resource, as of the last call of `earliestConflict`. */
  conflicts(): Conflict[] {
    return this.lanes.filter((lane) => lane.time < AVOIDED);
  }

  private catchUp(): void {
    const { graph, assignment, counters } = this.propagator;
    if (this.backtracksSeen < 0) this.slots.forEach((_, index) => this.refresh(index));
    for (let variable = graph.lower.takeMoved(); variable >= 0; variable = graph.lower.takeMoved()) {
      this.refreshAll(this.slotsOfVariable, variable);
    }
    if (this.backtracksSeen === counters.backtracks) return;
    this.backtracksSeen = counters.backtracks;
    this.timing.legLiterals.forEach((literal, leg) => {
      if (this.legValues[leg] === assignment.valueOf(literal)) return;
      this.legValues[leg] = assignment.valueOf(literal);
      this.refreshAll(this.slotsOfLeg, leg);
    });
    for (const lane of this.lanes) lane.stale ||= lane.assumes;
  }

  private refreshAll({ start, items }: Lists, key: number): void {
    for (let i = start[key]; i < start[key + 1]; i++) this.refresh(items[i]);
  }

  private refresh(index: number): void {
    const slot = this.slots[index];
    const { variableOf, problem } = this.workspace;
    const least = this.propagator.graph.lower.value;
    let start = AVOIDED;
    for (let i = 0; i < slot.entries.length && start === AVOIDED; i++) {
      if (this.timing.isUsed(slot.entries[i]))
        start = least[variableOf[problem.graph.from[slot.entries[i]]]] + slot.offset;
    }
    const end = least[slot.free.variable] + slot.free.offset;
    if (start === slot.start && end === slot.end) return;
    slot.start = start;
    slot.end = end;
    this.laneOf[index].stale = true;
  }

  private sweep(lane: Lane): void {
    const { slots } = lane;
    for (let i = 1; i < slots.length; i++) {
      const slot = slots[i];
      let at = i;
      for (; at > 0 && slots[at - 1].start > slot.start; at--) slots[at] = slots[at - 1];
      slots[at] = slot;
    }
    lane.stale = lane.assumes = false;
    lane.time = AVOIDED;
    if (this.workspace.problem.capacity[slots[0].resource] > 1) return this.sweepPool(lane);
    // Where swaps are forbidden, even a hand-over at one instant needs an order.
    const { areas, instantSwaps } = this.workspace.problem;
    const reach = instantSwaps ? 0 : 1;
    for (let i = 0; i < slots.length && slots[i].start < lane.time; i++) {
      const slot = slots[i];
      const until = Math.max(slot.end + reach, clearBehind(slot));
      for (let k = i + 1; k < slots.length && slots[k].start < Math.min(until, lane.time); k++) {
        const other = slots[k];
        if (other.train === slot.train) continue;
        if (slot.headway && mayFollow(areas, slot.area, other.area)) {
          if (other.start < slot.start + slot.headway.seconds || exitOf(other) < clearBehind(slot))
            this.note(lane, slot, other.area, other.start);
          continue;
        }
        if (other.start >= slot.end + reach || slot.start >= other.end + reach) continue;
        const overlap = other.start < slot.end && slot.start < other.end;
        if (!overlap && this.orders.isSettled(slot.area, other.area)) lane.assumes = true;
        else this.note(lane, slot, other.area, other.start);
      }
      this.sweepFixed(lane, slot);
    }
  }

  /** Only trains that cannot be on one track together count. A pool has no trains outside the part, and no closure. */
  private sweepPool(lane: Lane): void {
    const { exemptions, capacity } = this.workspace.problem;
    const { slots } = lane;
    const room = capacity[slots[0].resource];
    for (let i = room; i < slots.length && slots[i].start < AVOIDED; i++) {
      const slot = slots[i];
      let present = 0;
      for (let k = 0; k < i; k++) if (slots[k].end > slot.start) present++;
      if (present < room) continue;
      const crowd = [slot];
      const isApart = (one: Slot, other: Slot): boolean =>
        one.train !== other.train && !mayBeExempt(exemptions, one.area, other.area);
      for (let k = i - 1; k >= 0 && crowd.length <= room; k--) {
        const other = slots[k];
        if (other.end > slot.start && other.start < slot.end && crowd.every((one) => isApart(one, other)))
          crowd.push(other);
      }
      if (crowd.length <= room) continue;
      lane.time = slot.start;
      lane.crowd = crowd;
      return;
    }
  }

  private sweepFixed(lane: Lane, slot: Slot): void {
    const { fixed } = this.part;
    const list = fixed.occupations[slot.resource];
    if (list.length === 0) return;
    const until = Math.max(slot.end, clearBehind(slot));
    for (let at = fixed.firstNotOver(slot.resource, slot.start); at < list.length; at++) {
      const other = list[at];
      if (fixed.enter[other] > until) return;
      const train = fixed.trainOf(other);
      const isClear = mayFollow(fixed.problem.areas, slot.area, other)
        ? fixed.headwayMargin(slot.area, slot.start, exitOf(slot), other) >= 0
        : fixed.free[other] <= slot.start || fixed.blockedFrom(other) >= slot.end;
      if (isClear) continue;
      if (train >= 0 && this.workspace.inPart[train]) continue;
      // A train that yields is still avoided where that is possible.
      if (!this.outsiders.stays(train) && this.orders.isRuledOut(slot.area, other)) {
        lane.assumes = true;
        continue;
      }
      this.note(lane, slot, other, Math.max(slot.start, fixed.enter[other]));
    }
  }

  private note(lane: Lane, slot: Slot, other: number, time: number): void {
    const { exemptions } = this.workspace.problem;
    if (time >= lane.time) return;
    if (mayBeExempt(exemptions, slot.area, other) && this.isExempt(slot.area, other)) {
      lane.assumes = true;
      return;
    }
    lane.time = time;
    lane.one = slot.area;
    lane.other = other;
  }

  private isExempt(one: number, other: number): boolean {
    return isExempt(this.workspace.problem.exemptions, one, other, this.grantsExemption);
  }

  private readonly grantsExemption = (edge: number): boolean => {
    const train = this.workspace.problem.graph.trainOf[edge];
    return this.workspace.inPart[train] ? this.timing.isUsed(edge) : this.outsiders.grantsExemption(edge);
  };
}
