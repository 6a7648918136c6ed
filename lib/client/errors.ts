/** What the caller can mend. It has the fields that the operation asked for. */
export interface UserError {
  readonly message: string;
  readonly code?: string;
  readonly path?: readonly string[];
  readonly place?: string | null;
  readonly line?: number | null;
}

export interface GraphQLError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly extensions?: { readonly code?: string; readonly [name: string]: unknown };
}

export interface Answer<Data = unknown> {
  readonly data?: Data | null;
  readonly errors?: readonly GraphQLError[];
}

/** A mutation answered with `userErrors`, or what was to be listed or waited for does not exist. */
export class RefusedError extends Error {
  override readonly name = 'RefusedError';
  /** The first error's code, such as `INVALID_FILE`. */
  readonly code: string | undefined;

  constructor(
    readonly userErrors: readonly UserError[],
    /** The whole answer, in which other mutations may have succeeded. */
    readonly answer: Answer,
  ) {
    super(userErrors.map(({ message, code }) => message ?? code).join('\n'));
    this.code = userErrors[0]?.code;
  }
}

/** The service answered with `errors` or with a failing status, or did not answer. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  /** The first error's code, such as `FORBIDDEN`. */
  readonly code: string | undefined;
  /** The HTTP status, if a response came. */
  readonly status: number | undefined;
  /** The whole answer, if it was GraphQL. */
  readonly answer: Answer | undefined;

  constructor(message: string, details: { status?: number; answer?: Answer; cause?: unknown } = {}) {
    super(message, details);
    this.code = details.answer?.errors?.[0]?.extensions?.code;
    this.status = details.status;
    this.answer = details.answer;
  }
}
