import type { Meeting, Railway, Service, ServiceCall, Station } from '../../model/railway.js';
import { plainForm } from '../id-index.js';

type Spell = (name: string) => string;

/** Spells every name as it was first declared, since the compiler compares them exactly. An unknown one stays. */
export function withDeclaredSpelling(railway: Railway): Railway {
  const station = spellingAmong(railway.stations.map(({ name }) => name));
  const category = spellingAmong(railway.categories?.map(({ name }) => name) ?? []);
  const service = spellingAmong(railway.services.flatMap((one) => [one.name, one.return?.name ?? one.name]));
  const tracks = new Map(railway.stations.map((one) => [one.name, spellingAmong(trackNames(one))]));
  const trackAt = (at = ''): Spell => tracks.get(station(at)) ?? plainForm;

  const respellCall = (call: ServiceCall): ServiceCall => {
    const track = trackAt(call.at);
    return respelt(call, { at: station, tracks: (names) => names.map(track), prefer: track });
  };
  const respellService = (one: Service): Service =>
    respelt(one, {
      name: service,
      category,
      calls: (calls) => calls.map(respellCall),
      via: (names) => names.map(station),
    });
  const respellMeetings = <One extends Meeting>(meetings: readonly One[]): One[] =>
    meetings.map((one) => ({
      ...one,
      ...respelt<Meeting>(one, {
        at: station,
        from: service,
        to: service,
        comingFrom: station,
        towards: station,
      }),
    }));
  return respelt(railway, {
    stations: (stations) => stations.map((one) => respelt(one, { name: station })),
    links: (links) => links.map((one) => respelt(one, { from: station, to: station })),
    categories: (categories) => categories.map((one) => respelt(one, { name: category })),
    services: (services) => services.map(respellService),
    turnarounds: respellMeetings,
    connections: respellMeetings,
    joins: respellMeetings,
    splits: respellMeetings,
    closures: (closures) =>
      closures.map((one) =>
        respelt(one, {
          station,
          track: trackAt(one.station),
          link: ([from, to]) => [station(from), station(to)] as const,
        }),
      ),
  });
}

function trackNames({ tracks }: Station): string[] {
  return typeof tracks === 'object' ? tracks.map(({ name }) => name) : [];
}

function respelt<Item extends object>(
  item: Item,
  changes: { [Key in keyof Item]?: (value: NonNullable<Item[Key]>) => Item[Key] },
): Item {
  const changed = { ...item };
  for (const key in changes) if (item[key] != null) changed[key] = changes[key]?.(item[key]) ?? item[key];
  return changed;
}

export function spellingAmong(declared: readonly string[]): Spell {
  const firstBy = (form: Spell): Map<string, string> =>
    new Map(declared.toReversed().map((name) => [form(name), name]));
  const [byPlainForm, byTypedForm] = [firstBy(plainForm), firstBy(typedForm)];
  return (name) => byPlainForm.get(plainForm(name)) ?? byTypedForm.get(typedForm(name)) ?? name;
}

/** A word processor curls apostrophes and lengthens dashes in one place, and not in another. */
function typedForm(name: string): string {
  return plainForm(name)
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[‐‑–—]/g, '-');
}
