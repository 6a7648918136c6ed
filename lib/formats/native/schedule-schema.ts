import * as z from 'zod/mini';
import { commonParts, once, optional, required } from './schema-parts.js';

export const scheduleSchema = once(() => {
  const { id, time, number, header } = commonParts();
  const rank = optional(
    number,
    'Where instant swaps are forbidden: among events at one second, the lower comes first.',
  );
  const passage = z.strictObject({ section: id, entry: time, exit: time, entryRank: rank, exitRank: rank });
  const run = z.strictObject({
    train: id,
    passages: required(z.array(passage), 'The sections that the train uses, in order.'),
    leavesClockFace: optional(
      z.boolean(),
      'Whether the train had to give way in re-planning, and so is not held to its clock-face.',
    ),
  });
  return z
    .strictObject({
      ...header,
      scenario: optional(id, 'The name of the scenario, for the reader.'),
      runs: required(z.array(run), 'One for each train.'),
    })
    .register(z.globalRegistry, { title: 'Signalbox schedule' });
});

export type ScheduleDocument = z.infer<ReturnType<typeof scheduleSchema>>;
