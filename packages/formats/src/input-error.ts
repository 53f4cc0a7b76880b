export interface Place {
  file: string;
  line?: number;
}

/** Bad input or usage. The command prints its message, with no stack trace, and exits with status 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly exitStatus = 2;

  constructor(cause: string, place?: Place) {
    super(
      place ? `${place.file || '""'}${place.line === undefined ? "" : `:${place.line}`}: ${cause}` : cause,
    );
  }
}
