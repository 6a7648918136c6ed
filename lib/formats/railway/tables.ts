import { Findings, quote, refuse } from '../../model/findings.js';
import { describeFinding, InputError, type Finding } from '../../model/input-error.js';
import type { Service } from '../../model/railway.js';
import { readTableServices } from '../spreadsheet/index.js';
import { decode } from '../text/decode.js';

/** Fetches a timetable table by the name that a railway file gives it. May throw `InputError`. */
export type ReadTable = (name: string) => Uint8Array | string;

const MAX_TABLES = 100;

/** The tables that a railway file names. This opens no file itself, so an upload cannot reach a server's disk. */
export class Tables {
  private readonly named = new Set<string>();

  constructor(
    private readonly readTable: ReadTable | undefined,
    private readonly errors: Findings,
    private readonly warnings: Findings,
  ) {}

  services(name: string, place: string): readonly Service[] {
    const report = (to: Findings, findings: readonly Finding[]): void => {
      for (const finding of findings) to.add(place, `table ${quote(name)}: ${describeFinding(finding)}`);
    };
    try {
      const doubts = new Findings();
      const services = readTableServices(decode(this.fetch(name), doubts), doubts);
      report(this.warnings, doubts.list());
      return services;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(this.errors, error.findings);
      return [];
    }
  }

  private fetch(name: string): Uint8Array | string {
    if (!this.readTable)
      refuse('', 'other files are not read here: "signalbox convert --to railway" makes one file of both');
    if (this.named.has(name)) refuse('', 'it is named twice');
    if (this.named.add(name).size > MAX_TABLES) refuse('', `a railway may name at most ${MAX_TABLES} tables`);
    return this.readTable(name);
  }
}
