export interface Template {
  /** Its part of the editor's path. */
  readonly id: string;
  readonly name: string;
  readonly about: string;
  readonly load: () => Promise<{ default: string }>;
}

export const TEMPLATES: readonly Template[] = [
  {
    id: 'single-track',
    name: 'Single track',
    about: 'Three stations, a loop and an hourly service',
    load: () => import('./templates/single-track.yaml?raw'),
  },
  {
    id: 'double-track',
    name: 'Double track',
    about: 'Expresses, stopping trains and freight',
    load: () => import('./templates/double-track.yaml?raw'),
  },
  {
    id: 'branch',
    name: 'Line with a branch',
    about: 'Turnarounds and a connection at the junction',
    load: () => import('../../examples/moorland.yaml?raw'),
  },
];
