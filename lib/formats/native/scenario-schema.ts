import * as z from 'zod/mini';
import { commonParts, once, optional, required } from './schema-parts.js';

const networkSchema = once(() => {
  const { id, duration, number } = commonParts();
  const section = z.strictObject({
    id: optional(id, 'By default "<from>-<to>".'),
    from: required(id, 'The node at which a train enters.'),
    to: required(id, 'The node at which it leaves.'),
    runningTime: required(duration, 'The least time from entry to exit.'),
    penalty: optional(number, 'Paid by each train that uses the section. By default 0.'),
    resources: optional(z.array(id), 'The resources held from entry to exit.'),
    releaseTimes: optional(
      z.array(z.strictObject({ resource: id, releaseTime: duration })),
      "Release times that replace those of the section's resources, on this section only.",
    ),
    following: optional(
      z.array(z.strictObject({ resource: id, direction: z.enum(['up', 'down']), headway: duration })),
      'Resources of the section on which trains of one direction may follow each other, a headway apart.',
    ),
    track: optional(id, 'The name of the station track that it lies on, for display.'),
    routePath: optional(id, 'The SBB route path, which an SBB solution repeats.'),
  });
  const resource = z.strictObject({
    id,
    releaseTime: optional(duration, "How long after one train's exit the next may enter. By default 0."),
  });
  const node = z.strictObject({ id, place: optional(id, 'The station or timing point, for display.') });
  return z.strictObject({
    resources: optional(
      z.array(resource),
      'What only one train can hold at a time: blocks, platforms, points.',
    ),
    nodes: optional(z.array(node), 'Sections imply their nodes. List a node to give it a place.'),
    sections: required(z.array(section), 'Directed pieces of track.'),
    routes: optional(
      z.array(z.strictObject({ id, sections: z.array(id) })),
      'Named sets of sections, alternatives included, for trains to share.',
    ),
    infrastructure: optional(
      z.unknown(),
      'The "defaults", "stations" and "links" that the network was compiled from, as in a railway file.',
    ),
  });
});

const trainSchema = once(() => {
  const { id, time, duration, number } = commonParts();
  const timingFields = {
    earliest: optional(time, 'The event may not come before this.'),
    latest: optional(time, 'The event may not come after this.'),
    due: optional(time, 'Each second after this counts as delay.'),
    weight: optional(number, 'Multiplies the delay. By default 1.'),
    oneOffCost: optional(
      z.strictObject({ from: time, amount: number }),
      'An event at "from" or later adds "amount" delay units, once.',
    ),
  };
  const timing = z.strictObject(timingFields).register(z.globalRegistry, { id: 'timing' });
  const passageFields = {
    dwell: optional(duration, "Added to the section's running time. By default 0."),
    entry: optional(timing, 'What is asked of the entry into the section.'),
    exit: optional(timing, 'What is asked of the exit from the section.'),
  };
  const stop = z.strictObject({
    id: required(id, 'Unique within the train.'),
    sections: optional(
      z.array(id),
      "The alternatives, such as platforms. By default the section with the stop's id.",
    ),
    ...passageFields,
  });
  const supplement = optional(duration, 'Time that the train takes on top, where that costs nothing.');
  const whatIf = optional(
    z.strictObject({ delay: duration, heldAt: optional(id, 'The stop. Without one the train starts late.') }),
    'The what-if delay that these earliest times stand for, which explanations name.',
  );
  return z.strictObject({
    id,
    name: optional(id, 'For display. By default the id.'),
    route: optional(id, 'One of the network\'s routes. Give this or "sections".'),
    sections: optional(z.array(id), 'The sections that the train may use. They must not form a cycle.'),
    extent: optional(
      z.enum(['graph', 'stops']),
      'A run goes from a start of the sections to an end (graph, the default), or from the first stop to the last.',
    ),
    maxDelay: optional(duration, 'Makes each due time plus this a hard limit.'),
    whatIf: optional(z.boolean(), 'Whether a what-if added the train, which explanations then say.'),
    moved: optional(
      z.boolean(),
      'Whether a what-if moved the train, which may then run before its baseline.',
    ),
    publishedRoute: optional(
      z.array(id),
      'Its sections in the published timetable, as they were before a what-if.',
    ),
    service: optional(id, 'The service that it belongs to.'),
    line: optional(id, "For display. By default the service's name."),
    category: optional(id, 'For display.'),
    colour: optional(z.string(), '#rrggbb, for display.'),
    repeat: optional(
      z.strictObject({
        clockFace: id,
        offset: duration,
        moved: optional(z.boolean(), 'Whether a what-if moved the whole clock-face.'),
      }),
      'The trains of one clock-face take the same route, and their times less their offsets are the same.',
    ),
    stops: optional(z.array(stop), 'A run passes one section of each stop, in this order.'),
    nodeTimings: optional(
      z.array(z.strictObject({ node: id, ...timingFields })),
      'Apply where the run passes the node.',
    ),
    sectionTimings: optional(
      z.array(z.strictObject({ section: id, ...passageFields, supplement, whatIf })),
      'Apply where the run uses the section.',
    ),
  });
});

const connectionSchema = once(() => {
  const { id, duration } = commonParts();
  const end = z.strictObject({
    train: id,
    stop: optional(id, 'One of the train\'s stops. Give this or "section".'),
    section: optional(id, "One of the train's sections."),
    event: optional(z.enum(['entry', 'exit']), 'By default entry in "from", and exit in "to".'),
  });
  return z.strictObject({
    id: optional(id, 'By default "<from train>-<to train>".'),
    from: end,
    to: end,
    minGap: optional(duration, 'The least time from the first event to the second. May be negative.'),
    maxGap: optional(duration, 'The greatest time from the first event to the second. May be negative.'),
    sharesTrack: optional(
      z.boolean(),
      'The two sections must have a resource in common, which both trains may hold.',
    ),
    tracks: optional(
      z.array(id),
      'The resources that count as a track, such as platforms. The two sections must share one. Implies "sharesTrack".',
    ),
    sameTrain: optional(
      z.boolean(),
      'The first train goes on as the second, which then never waits for its release times.',
    ),
    collisionFree: optional(
      z.array(z.strictObject({ resource: id, fromSection: id, toSection: id })),
      'Resources on which the two trains do not conflict, around the given sections.',
    ),
  });
});

export const scenarioSchema = once(() => {
  const { id, time, duration, number, header } = commonParts();
  const origin = z.strictObject({
    format: z.enum(['native', 'sbb', 'facts', 'displib']),
    label: optional(z.string(), "The SBB instance's label."),
    hash: optional(number, "The SBB instance's hash."),
  });
  return z
    .strictObject({
      ...header,
      name: optional(id, "By default the file's name."),
      date: optional(z.string(), 'YYYY-MM-DD: the day whose midnight is second 0.'),
      utcOffset: optional(z.string(), 'Such as +01:00 or Z. Needs a date.'),
      objective: optional(
        z.enum(['lexicographic', 'weighted']),
        'By default lexicographic: delay, then penalty.',
      ),
      delayUnit: optional(
        duration,
        'The weighted delay that costs as much as a penalty of 1. By default 60 seconds.',
      ),
      instantSwaps: optional(
        z.boolean(),
        'Whether trains may swap resources at one instant. By default true.',
      ),
      origin: optional(origin, 'The format that the scenario was converted from.'),
      network: networkSchema(),
      trains: z.array(trainSchema()),
      connections: optional(z.array(connectionSchema()), 'Links between two events.'),
      closures: optional(
        z.array(
          z.strictObject({
            resource: id,
            from: time,
            to: time,
            whatIf: optional(z.boolean(), 'Whether a what-if made the closure, which explanations then say.'),
          }),
        ),
        'Spans in which no train may hold a resource.',
      ),
      traffic: optional(
        z.unknown(),
        'The "services" and the rest that the trains were compiled from, as in a railway file.',
      ),
    })
    .register(z.globalRegistry, { title: 'Signalbox scenario' });
});

export type ScenarioDocument = z.infer<ReturnType<typeof scenarioSchema>>;
export type NetworkDocument = ScenarioDocument['network'];
export type TrainDocument = ScenarioDocument['trains'][number];
export type StopDocument = NonNullable<TrainDocument['stops']>[number];
export type TimingDocument = NonNullable<StopDocument['entry']>;
export type ConnectionDocument = NonNullable<ScenarioDocument['connections']>[number];
