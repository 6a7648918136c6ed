import { callsOfRun } from '../calls.js';
import type { Resolvers } from '../generated/schema.js';

export const calls: NonNullable<Resolvers['Run']>['calls'] = (run, _, context) => {
  context.spend(run.passages.length);
  const own = callsOfRun(run.scenario, run);
  return {
    places: own.map(({ place }) => place),
    arrivalSeconds: own.map(({ arrival }) => arrival),
    departureSeconds: own.map(({ departure }) => departure),
    stopIds: own.map(({ stop }) => stop),
    delaySeconds: own.map(({ delaySeconds }) => delaySeconds),
    tracks: own.map(({ track }) => track),
    stops: own.map(({ stops }) => stops),
    dueArrivalSeconds: own.map(({ dueArrival }) => dueArrival),
    dueDepartureSeconds: own.map(({ dueDeparture }) => dueDeparture),
  };
};
