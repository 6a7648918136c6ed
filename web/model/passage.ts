/** An unbroken stretch of a run that holds one resource. */
export interface Hold {
  readonly resource: string;
  /** The place at which it begins, which tells its direction. */
  readonly from?: string | null;
  readonly entry: number;
  exit: number;
  /** When the next train may enter. */
  free: number;
  /** Where trains may follow each other: how soon the next may, at both ends. */
  readonly headway?: number;
}

export interface Passage {
  readonly section: string;
  /** Where both ends of the section lie, if at one place. */
  readonly place: string | null;
  readonly entry: number;
  readonly exit: number;
  readonly holds: readonly Hold[];
}
