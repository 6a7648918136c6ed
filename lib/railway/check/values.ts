import { quote, type Findings } from '../../model/findings.js';
import { COST_DECIMALS, grouped, MAX_COST, MAX_SECONDS } from '../../model/limits.js';
import type { Rules, Traits } from '../../model/railway.js';
import { didYouMean } from '../../model/suggest.js';
import { DEFAULT_RULES } from '../rules.js';
import type { Topology } from '../topology.js';

/** 1,000 %. */
const MAX_SHARE = 10;

/** Checks the values of a railway, each by the place of what holds it and its key. A missing value passes. */
export class ValueCheck {
  constructor(
    readonly errors: Findings,
    readonly topology: Topology,
  ) {}

  seconds<Key extends string>(place: string, owner: { readonly [K in Key]?: number }, ...keys: Key[]): void {
    for (const key of keys) {
      const value = owner[key];
      const least = key === 'headway' || key === 'every' ? 1 : 0;
      if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= MAX_SECONDS))
        this.errors.add(`${place}.${key}`, `must be whole seconds from ${least} to ${grouped(MAX_SECONDS)}`);
    }
  }

  range(place: string, value: number | undefined, least: number, most: number): void {
    if (value !== undefined && !(value >= least && value <= most))
      this.errors.add(place, `must be from ${least} to ${grouped(most)}`);
  }

  rules(place: string, rules: Rules): void {
    for (const key of Object.keys(DEFAULT_RULES) as (keyof Rules)[]) {
      if (key === 'supplement') this.share(`${place}.${key}`, rules[key]);
      else this.seconds(place, rules, key);
    }
  }

  traits(place: string, traits: Traits): void {
    const { weight, slower, colour } = traits;
    this.rules(place, traits);
    this.share(`${place}.slower`, slower);
    this.range(`${place}.weight`, weight, 0, MAX_COST);
    if (weight !== undefined && Number(weight.toFixed(COST_DECIMALS)) !== weight)
      this.errors.add(`${place}.weight`, `may have at most ${COST_DECIMALS} decimals`);
    if (colour !== undefined && !/^#[0-9a-f]{6}$/i.test(colour))
      this.errors.add(`${place}.colour`, `${quote(colour)} is not a colour: write "#rrggbb"`);
  }

  /** Returns its position, or -1. */
  station(place: string, name: string): number {
    const position = this.topology.positionOf(name);
    if (position < 0) this.unknown(place, `there is no station ${quote(name)}`, name, this.topology.names());
    return position;
  }

  track(place: string, name: string, owner: string, tracks: readonly string[]): void {
    if (!tracks.includes(name))
      this.errors.add(place, `${owner} has no track ${quote(name)}, only ${tracks.map(quote).join(', ')}`);
  }

  unknown(place: string, message: string, name: string, names: Iterable<string>): void {
    // The near miss costs a pass over all names, and is not shown beyond the cap.
    this.errors.add(place, message + (this.errors.isFull ? '' : didYouMean(name, names)));
  }

  name(place: string, name: string | undefined): void {
    if (name?.trim() === '') this.errors.add(place, 'must not be empty');
  }

  /** Of a list whose items have names that must differ. */
  names(place: string, items: readonly { readonly name: string }[], what: string): void {
    const seen = new Set<string>();
    items.forEach(({ name }, index) => {
      this.name(`${place}[${index}].name`, name);
      if (seen.has(name))
        this.errors.add(`${place}[${index}].name`, `another ${what} is called ${quote(name)}`);
      seen.add(name);
    });
  }

  private share(place: string, value: number | undefined): void {
    if (value !== undefined && !(value >= 0 && value <= MAX_SHARE))
      this.errors.add(place, `must be from 0 % to ${grouped(100 * MAX_SHARE)} %`);
  }
}
