import { quote, type Findings } from '../model/findings.js';
import type { Meeting } from '../model/railway.js';
import type { Seconds } from '../model/scenario.js';
import { didYouMean } from '../model/suggest.js';
import type { PlannedService } from './plan-services.js';
import type { Topology } from './topology.js';

/** What a train must do at the station of a meeting. One that ends also arrives, and one that begins departs. */
export type Role = 'ends' | 'begins' | 'arrives' | 'departs';

const WORDING: Record<Role, string> = {
  ends: 'end at',
  begins: 'begin at',
  arrives: 'arrive and stop at',
  departs: 'stop at and go on from',
};

/** A train's planned arrival or departure at one of its visits. */
export interface TrainEvent<Service extends PlannedService = PlannedService> {
  readonly service: Service;
  readonly id: string;
  readonly visit: number;
  readonly time: Seconds;
  /** When the train leaves its first station. */
  readonly start: Seconds;
}

/** Finds the arrivals and departures that a meeting names, by a service's name or else a train's id. */
export class ServiceEvents<Service extends PlannedService> {
  private readonly named = new Map<string, Service[]>();
  private withTrain?: Map<string, Service>;

  constructor(
    private readonly topology: Topology,
    private readonly services: readonly Service[],
    private readonly errors: Findings,
  ) {
    services.forEach((planned, index) => {
      // A return also answers to the name under which it is written.
      const names = [planned.service.name, services[index - Number(planned.isReturn)].service.name];
      for (const name of new Set(names)) {
        const alike = this.named.get(name) ?? [];
        this.named.set(name, alike);
        alike.push(planned);
      }
    });
  }

  /** A list for each direction and visit that fits. If none does, it reports why at `place`. */
  find(
    meeting: Meeting,
    side: 'from' | 'to',
    role: Role,
    place: string,
  ): TrainEvent<Service>[][] | undefined {
    const name = meeting[side];
    const byName = this.named.get(name);
    const services = byName ?? this.servicesOfTrain(name);
    if (services.length === 0) {
      this.errors.add(
        `${place}.${side}`,
        `there is no service ${quote(name)}${didYouMean(name, this.named.keys())}`,
      );
      return undefined;
    }
    const station = this.topology.positionOf(meeting.at);
    const other = side === 'from' ? meeting.comingFrom : meeting.towards;
    const fits = ({ visits }: Service, at: number): boolean => {
      if (visits[at].station !== station || !visits[at].stops) return false;
      const [isFirst, isLast] = [at === 0, at === visits.length - 1];
      if (!{ ends: isLast, begins: isFirst, arrives: !isFirst, departs: !isLast }[role]) return false;
      const rest =
        other === undefined ? undefined : side === 'from' ? visits.slice(0, at) : visits.slice(at + 1);
      return rest?.some((visit) => this.topology.stations[visit.station].name === other) ?? true;
    };
    const found = services.flatMap((service) =>
      service.visits.flatMap((_, at) =>
        fits(service, at) ? [this.at(service, at, side).filter(({ id }) => byName || id === name)] : [],
      ),
    );
    if (found.length > 0) return found;
    const way = other === undefined ? '' : ` on its way ${side} ${quote(other)}`;
    this.errors.add(
      `${place}.${side}`,
      `${quote(name)} does not ${WORDING[role]} ${quote(meeting.at)}${way}`,
    );
    return undefined;
  }

  /** The arrivals of all its trains for the side `from`, and the departures for `to`. */
  at(service: Service, visit: number, side: 'from' | 'to'): TrainEvent<Service>[] {
    const { arrival, departure } = service.visits[visit];
    const span = (service.service.departBy ?? service.depart) - service.depart;
    const time = side === 'from' ? arrival : departure + span;
    return service.trains.map(({ id, offset }) => ({
      service,
      id,
      visit,
      time: time + offset,
      start: service.depart + offset,
    }));
  }

  private servicesOfTrain(id: string): Service[] {
    this.withTrain ??= new Map(
      this.services.flatMap((service) => service.trains.map(({ id }) => [id, service])),
    );
    const service = this.withTrain.get(id);
    return service ? [service] : [];
  }
}
