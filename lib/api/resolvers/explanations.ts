import { formatTime } from '../../model/clock.js';
import type { Scenario } from '../../model/scenario.js';
import { DelayExplainer } from '../../plan/delay/explainer.js';
import type { RequestContext } from '../context.js';
import { toEnum } from '../enums.js';
import { findById } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { pageOf } from '../paging.js';
import { inScenario, type RunView } from '../views.js';

function explainerFor(
  context: RequestContext,
  { scheduleId, scenario }: RunView,
): Promise<DelayExplainer | null> {
  return context.once(`explainer ${scheduleId}`, async () => {
    if (!scheduleId || (await context.get('schedule', scheduleId)).violationCount) return null;
    const { schedule } = await context.loadSchedule(scheduleId);
    context.spendOnSearch(schedule.runs);
    return context.compute(() => new DelayExplainer(scenario, schedule));
  });
}

function listed<Item extends object>(
  context: RequestContext,
  scenario: Scenario,
  items: readonly Item[],
): (Item & { readonly scenario: Scenario })[] {
  context.spend(items.length);
  return items.map((item) => inScenario(scenario, item));
}

function named<Item extends { readonly id: string }>(
  scenario: Scenario,
  items: readonly Item[],
  id: string | undefined,
): (Item & { readonly scenario: Scenario }) | undefined {
  const item = id === undefined ? undefined : findById(items, id);
  return item && inScenario(scenario, item);
}

export const conflict: NonNullable<Resolvers['Solve']>['conflict'] = async (
  { end, scenarioId },
  _,
  context,
) => end?.conflict && inScenario(await context.loadScenario(scenarioId), end.conflict);

export const lateEvents: NonNullable<Resolvers['Run']>['lateEvents'] = async (run, _, context) => {
  const explainer = await explainerFor(context, run);
  context.spendOnSearch([run]);
  return (
    explainer && listed(context, run.scenario, context.compute(() => explainer.explain(run.train)).lateEvents)
  );
};

export const explanationResolvers: Resolvers = {
  Conflict: {
    members: ({ scenario, members }, page, context) =>
      pageOf(context, members, page, (member) => inScenario(scenario, member)),
    relaxation: ({ scenario, relaxation }) =>
      relaxation && { ...relaxation, limit: inScenario(scenario, relaxation.limit) },
  },
  ConflictMember: {
    kind: ({ kind }) => toEnum(kind),
    trains: ({ scenario, trains }) => trains.flatMap((id) => named(scenario, scenario.trains, id) ?? []),
    connection: ({ scenario, connection }) => named(scenario, scenario.connections, connection),
    resource: ({ scenario, resource }) => named(scenario, scenario.network.resources, resource),
    node: ({ scenario, node }) => named(scenario, scenario.network.nodes, node),
    stop: ({ scenario, trains, stop }) =>
      named(scenario, named(scenario, scenario.trains, trains[0])?.stops ?? [], stop),
    section({ scenario, section: id }) {
      const section = named(scenario, scenario.network.sections, id);
      return section && { ...section, network: scenario.network };
    },
    event: ({ event }) => event && toEnum(event),
  },
  LateEvent: {
    time: ({ scenario, time }) => formatTime(time, scenario.clock),
    timeSeconds: ({ time }) => time,
    dueTime: ({ scenario, due }) => formatTime(due, scenario.clock),
    dueSeconds: ({ due }) => due,
    delaySeconds: ({ seconds }) => seconds,
    causes: ({ scenario, causes }, _, context) => listed(context, scenario, causes),
  },
  DelayCause: {
    kind: ({ kind }) => toEnum(kind),
    train: ({ scenario, train }) => named(scenario, scenario.trains, train),
    resource: ({ scenario, resource }) => named(scenario, scenario.network.resources, resource),
    connection: ({ scenario, connection }) => named(scenario, scenario.connections, connection),
    whatIf: ({ whatIf }) => whatIf ?? false,
    because: ({ scenario, because }, _, context) => listed(context, scenario, because),
  },
};
