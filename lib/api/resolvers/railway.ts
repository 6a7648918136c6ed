import { formatTime } from '../../model/clock.js';
import type { RequestContext } from '../context.js';
import { findById } from '../find-by.js';
import type { Resolvers } from '../generated/schema.js';
import { limits } from '../limits.js';
import { pageOf } from '../paging.js';
import { inScenario } from '../views.js';

function tracks<Track>(
  owner: { readonly tracks: readonly Track[] },
  _: unknown,
  context: RequestContext,
): readonly Track[] {
  context.spend(owner.tracks.length);
  return owner.tracks;
}

export const railwayResolvers: Resolvers = {
  Station: {
    tracks,
    clearanceSeconds: ({ clearance }) => clearance,
    dwellSeconds: ({ dwell }) => dwell,
    derived: ({ derived }) => derived ?? false,
  },
  Link: {
    tracks,
    runningSeconds: ({ time }) => time,
    headwaySeconds: ({ headway }) => headway,
    clearanceSeconds: ({ clearance }) => clearance,
    derived: ({ derived }) => derived ?? false,
  },
  Service: {
    name: ({ service }) => service.name,
    line: ({ service }) => service.line ?? service.name,
    category: ({ service }) => service.category,
    colour: ({ traits }) => traits.colour,
    from: ({ stations, visits }) => stations[visits[0].station],
    to: ({ stations, visits }) => stations[visits[visits.length - 1].station],
    calls: ({ scenario, stations, visits }, page, context) =>
      pageOf(context, visits, page, (visit) => ({ ...visit, scenario, station: stations[visit.station] })),
    everySeconds: ({ service }) => service.every,
    untilTime: ({ scenario, service: { until } }) =>
      until === undefined ? undefined : formatTime(until, scenario.clock),
    untilSeconds: ({ service }) => service.until,
    clockFace: ({ service, trains }) => trains.length > 1 && service.clockFace !== false,
    trains({ scenario, service, trains }, page, context) {
      context.spend(trains.length / limits.searchedPerCost);
      // A train may have been cancelled, and its id given to another.
      const kept = trains
        .flatMap(({ id }) => findById(scenario.trains, id) ?? [])
        .filter((train) => train.service === service.name);
      return pageOf(context, kept, page, (train) => inScenario(scenario, train));
    },
  },
  ServiceCall: {
    arrivalTime: ({ scenario, arrival }) => formatTime(arrival, scenario.clock),
    arrivalSeconds: ({ arrival }) => arrival,
    departureTime: ({ scenario, departure }) => formatTime(departure, scenario.clock),
    departureSeconds: ({ departure }) => departure,
  },
};
