import { abridged, quoted } from "./text/printable";

/** The keys and list positions that lead to a value. */
export type ValuePath = readonly (string | number)[];

const pathText = (path: ValuePath): string =>
  path
    .map((key, depth) =>
      typeof key === "number" ? `[${key}]` : `${depth > 0 ? "." : ""}${abridged(key, 40)}`,
    )
    .join("");

/** A wrong value, found by code that does not know which file or device it came from. */
export class FormatError extends Error {
  override readonly name = "FormatError";

  constructor(
    readonly reason: string,
    readonly path: ValuePath = [],
    /** A key at `path` that is itself the fault. The reason names it, and it gives the line. */
    readonly key?: string,
  ) {
    super(path.length > 0 ? `${pathText(path)}: ${reason}` : reason);
  }

  /** The path to ask for a line number. */
  get location(): ValuePath {
    return this.key === undefined ? this.path : [...this.path, this.key];
  }
}

/** Puts `path` before the path of a FormatError, and leaves any other error alone. */
export const under = (path: ValuePath, error: unknown): unknown =>
  error instanceof FormatError ? new FormatError(error.reason, [...path, ...error.path], error.key) : error;

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A value of any shape, for "…, not VALUE". */
export function described(value: unknown): string {
  if (value === null || value === undefined) return "an empty value";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object") return "a mapping";
  return typeof value === "string" ? quoted(value) : String(value);
}
