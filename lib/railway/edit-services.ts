// Edits of a railway's services under which every train that stays keeps its id.
import { Findings } from '../model/findings.js';
import type { Meeting, Railway, Return, Service, ServiceCall, Traffic } from '../model/railway.js';
import type { Seconds } from '../model/scenario.js';
import { definedOf, directionsOf, type Direction } from './directions.js';
import { KINDS, type MeetingKind } from './pairing.js';
import { planServices } from './plan-services.js';
import { ServiceEvents } from './service-events.js';
import { Topology } from './topology.js';

export function findTrain(
  traffic: Traffic,
  id: string,
): { direction: Direction; offset: Seconds } | undefined {
  for (const direction of directionsOf(traffic)) {
    const train = direction.trains.find((own) => own.id === id);
    if (train) return { direction, offset: train.offset };
  }
  return undefined;
}

/** A service of one train on the direction's line, `shift` after its first. */
export function oneOff({ service }: Direction, shift: Seconds): Service {
  const repeats = {
    every: undefined,
    until: undefined,
    except: undefined,
    movedFrom: undefined,
    clockFace: undefined,
  };
  const line = service.line ?? service.name;
  return definedOf({ ...later(service, shift), ...repeats, line, return: undefined, turn: undefined });
}

export function withMoved(railway: Railway, directions: readonly Direction[], shift: Seconds): Railway {
  const services = [...railway.services];
  for (const { position, isReturn, service, depart } of directions) {
    const written = services[position];
    const named = service.movedFrom ?? depart;
    const movedFrom = service.every === undefined || named === depart + shift ? undefined : named;
    services[position] =
      isReturn && written.return
        ? { ...written, return: definedOf({ ...laterDepartures(written.return, shift), movedFrom }) }
        : definedOf({ ...later(written, shift), movedFrom });
  }
  return { ...railway, services };
}

/** A service that has no train left goes too, and so does what names it or one of the trains. */
export function withoutTrains(railway: Railway, ids: ReadonlySet<string>): Railway {
  const services = [...railway.services];
  const running = new Set<number>();
  for (const { position, isReturn, service, trains, depart } of directionsOf(railway)) {
    const gone = trains.filter(({ id }) => ids.has(id)).map(({ offset }) => depart + offset);
    if (gone.length < trains.length) running.add(position);
    const except = [...(service.except ?? []), ...gone].sort((one, other) => one - other);
    const written = services[position];
    if (!isReturn || !written.return) {
      if (gone.length > 0) services[position] = { ...written, except };
    } else if (gone.length > 0 || written !== railway.services[position]) {
      // A return may owe its name to a clash of ids that is now gone.
      const name = service.name === written.name ? written.return.name : service.name;
      const back = definedOf({ ...written.return, name, except: except.length > 0 ? except : undefined });
      services[position] = { ...written, return: back };
    }
  }
  const stays = (service: Service, position: number): boolean =>
    running.has(position) || service === railway.services[position];
  return withoutIdleMeetings({ ...railway, services: services.filter(stays) });
}

function withoutIdleMeetings(railway: Railway): Railway {
  const topology = new Topology(railway);
  const events = new ServiceEvents(topology, planServices(topology, railway), new Findings());
  const lists = (Object.keys(KINDS) as MeetingKind[]).map((kind) => {
    const hasTrains = (meeting: Meeting): boolean =>
      (['from', 'to'] as const).every(
        (side) => events.find(meeting, side, KINDS[kind][side], '')?.flat().length,
      );
    const left = railway[kind]?.filter(hasTrains);
    return [kind, left?.length ? left : undefined];
  });
  return definedOf({ ...railway, ...Object.fromEntries(lists) });
}

function later(service: Service, shift: Seconds): Service {
  const calls = service.calls.map((call): ServiceCall =>
    definedOf({ ...call, arrive: plus(call.arrive, shift), depart: plus(call.depart, shift) }),
  );
  return { ...laterDepartures(service, shift), calls };
}

function laterDepartures<Times extends Service | Return>(times: Times, shift: Seconds): Times {
  return {
    ...times,
    depart: plus(times.depart, shift),
    departBy: plus(times.departBy, shift),
    until: plus(times.until, shift),
    except: times.except?.map((time) => time + shift),
  };
}

function plus(time: Seconds | undefined, shift: Seconds): Seconds | undefined {
  return time === undefined ? undefined : time + shift;
}
