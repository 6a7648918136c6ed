// The keys of the railway file, in the order in which they are written. The reader, the writer and the schema
// all work from these tables.
import type {
  Feed,
  FeedAgency,
  FeedCall,
  FeedRoute,
  FeedStop,
  FeedTrip,
  TripPart,
} from '../../model/feed.js';
import type {
  Category,
  Infrastructure,
  Link,
  LinkRules,
  Meeting,
  Railway,
  RailwayClosure,
  Return,
  Rules,
  Service,
  ServiceCall,
  Station,
  StationRules,
  StationTrack,
  Traffic,
  Traits,
  Turnaround,
} from '../../model/railway.js';
import type { Corrections, LinkCorrection, StationCorrection } from '../../railway/correct/corrections.js';

export type ScalarKind = 'name' | 'duration' | 'time' | 'share' | 'number' | 'flag' | 'colour' | 'date';
/** A `nested` value has several forms or parts, and code of its own. */
export type Kind = ScalarKind | 'nested';
export type Keys = Readonly<Record<string, Kind>>;

/** Every field of a type, and the keys of its short forms. */
type KeysOf<Type, ShortForm extends string = never> = Readonly<Record<keyof Type | ShortForm, Kind>>;

const STATION_RULES = {
  clearance: 'duration',
  dwell: 'duration',
  reversal: 'duration',
  turnaround: 'duration',
  change: 'duration',
  coupling: 'duration',
  stopLoss: 'duration',
} as const satisfies KeysOf<StationRules>;

const LINK_RULES = {
  headway: 'duration',
  clearance: 'duration',
  supplement: 'share',
  maxExtra: 'duration',
} as const satisfies KeysOf<LinkRules>;

export const RULES = { ...LINK_RULES, ...STATION_RULES } as const satisfies KeysOf<Rules>;

const TRAITS = {
  weight: 'number',
  slower: 'share',
  colour: 'colour',
  passengers: 'flag',
  ...RULES,
} as const satisfies KeysOf<Traits>;

export const INFRASTRUCTURE = {
  defaults: 'nested',
  stations: 'nested',
  links: 'nested',
} as const satisfies KeysOf<Infrastructure>;

export const TRAFFIC = {
  categories: 'nested',
  services: 'nested',
  turnarounds: 'nested',
  connections: 'nested',
  joins: 'nested',
  splits: 'nested',
  closures: 'nested',
  gtfs: 'nested',
} as const satisfies KeysOf<Traffic>;

export const RAILWAY = {
  railway: 'name',
  date: 'date',
  ...INFRASTRUCTURE,
  ...TRAFFIC,
  $schema: 'name',
} as const satisfies KeysOf<Omit<Railway, 'name'>, 'railway' | '$schema'>;

export const STATION = {
  name: 'name',
  tracks: 'nested',
  km: 'number',
  lat: 'number',
  lon: 'number',
  x: 'number',
  y: 'number',
  ...STATION_RULES,
  derived: 'flag',
} as const satisfies KeysOf<Station>;

export const TRACK = { name: 'name', platform: 'flag' } as const satisfies KeysOf<StationTrack>;

export const LINK = {
  from: 'name',
  to: 'name',
  time: 'duration',
  tracks: 'number',
  km: 'number',
  ...LINK_RULES,
  derived: 'flag',
} as const satisfies KeysOf<Link>;

export const CATEGORY = { name: 'name', ...TRAITS } as const satisfies KeysOf<Category>;

/** What a table's entry may set for all its trains. */
const SHARED_BY_TRAINS = { line: 'name', category: 'name', published: 'flag', ...TRAITS } as const;

export const TABLE = { table: 'name', ...SHARED_BY_TRAINS } as const;

export const SERVICE = {
  name: 'name',
  label: 'name',
  calls: 'nested',
  via: 'nested',
  depart: 'nested',
  departBy: 'time',
  every: 'duration',
  until: 'time',
  except: 'nested',
  movedFrom: 'time',
  clockFace: 'flag',
  return: 'nested',
  turn: 'flag',
  ...SHARED_BY_TRAINS,
  tracks: 'nested',
  prefer: 'nested',
} as const satisfies KeysOf<Service, 'tracks' | 'prefer'>;

export const RETURN = {
  name: 'name',
  depart: 'nested',
  departBy: 'time',
  until: 'time',
  except: 'nested',
  movedFrom: 'time',
} as const satisfies KeysOf<Return>;

export const CALL = {
  at: 'name',
  pass: 'nested',
  direct: 'flag',
  arrive: 'time',
  depart: 'time',
  dwell: 'duration',
  track: 'name',
  tracks: 'nested',
  prefer: 'name',
} as const satisfies KeysOf<ServiceCall, 'track'>;

export const MEETING = {
  at: 'name',
  from: 'name',
  to: 'name',
  comingFrom: 'name',
  towards: 'name',
  time: 'duration',
  within: 'duration',
} as const satisfies KeysOf<Meeting>;

export const TURNAROUND = { ...MEETING, siding: 'flag' } as const satisfies KeysOf<Turnaround>;

export const CLOSURE = {
  link: 'nested',
  station: 'name',
  track: 'name',
  from: 'time',
  to: 'time',
} as const satisfies KeysOf<RailwayClosure>;

export const FEED = {
  agencies: 'nested',
  routes: 'nested',
  stops: 'nested',
  trips: 'nested',
} as const satisfies KeysOf<Feed>;

export const FEED_AGENCY = {
  id: 'name',
  name: 'name',
  url: 'name',
  timezone: 'name',
} as const satisfies KeysOf<FeedAgency>;

export const FEED_ROUTE = {
  id: 'name',
  agency: 'name',
  shortName: 'name',
  longName: 'name',
  type: 'number',
  colour: 'colour',
  textColour: 'colour',
} as const satisfies KeysOf<FeedRoute>;

export const FEED_STOP = {
  id: 'name',
  station: 'name',
  name: 'name',
  lat: 'number',
  lon: 'number',
  parent: 'name',
  platform: 'name',
} as const satisfies KeysOf<FeedStop>;

export const FEED_TRIP = {
  id: 'name',
  route: 'name',
  shortName: 'name',
  headsign: 'name',
  direction: 'number',
  block: 'name',
  calls: 'nested',
  parts: 'nested',
} as const satisfies KeysOf<FeedTrip>;

export const FEED_CALL = {
  stop: 'name',
  pickup: 'number',
  dropOff: 'number',
} as const satisfies KeysOf<FeedCall>;

export const TRIP_PART = { train: 'name', from: 'name', to: 'name' } as const satisfies KeysOf<TripPart>;

/** A file of corrections has no services, and a few keys of its own. */
export const CORRECTIONS = {
  railway: 'name',
  ...INFRASTRUCTURE,
  categories: 'nested',
  turnarounds: 'nested',
  connections: 'nested',
  joins: 'nested',
  splits: 'nested',
  closures: 'nested',
} as const satisfies KeysOf<Omit<Corrections, 'name'>, 'railway'>;

export const STATION_CORRECTION = {
  ...STATION,
  was: 'nested',
  add: 'flag',
} as const satisfies KeysOf<StationCorrection>;
export const LINK_CORRECTION = {
  ...LINK,
  add: 'flag',
  remove: 'flag',
} as const satisfies KeysOf<LinkCorrection>;

const ALL = [RAILWAY, STATION_CORRECTION, TRACK, LINK_CORRECTION, TABLE, SERVICE, CALL, TURNAROUND, CLOSURE];
const BY_LETTERS = new Map(ALL.flatMap(Object.keys).map((key) => [key.toLowerCase(), key])).set(
  'color',
  'colour',
);

/** The key that was meant by `Name`, `stop loss` or `clock-face`. */
export function knownKey(typed: string): string | undefined {
  return BY_LETTERS.get(typed) ?? BY_LETTERS.get(typed.toLowerCase().replace(/[\s_-]/g, ''));
}
