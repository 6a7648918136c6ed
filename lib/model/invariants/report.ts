/** The part of a scenario that breaks an invariant, by its position in the model. */
export type Subject =
  | { readonly kind: 'scenario' }
  | {
      readonly kind: 'node' | 'section' | 'resource' | 'train' | 'connection' | 'closure';
      readonly index: number;
    }
  | {
      readonly kind: 'stop' | 'nodeTiming' | 'sectionTiming';
      readonly train: number;
      readonly index: number;
    };

/** Where a subject stands in a reader's file. */
export type PlaceOf = (subject: Subject) => string;

/** Takes one broken invariant. A reader turns the subject into a place in its own file. */
export type Report = (subject: Subject, message: string) => void;
