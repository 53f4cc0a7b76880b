import { type KnownFailureEntry, matchesGlob, type Result } from "@svconform/formats";

export const isGlob = (pattern: string): boolean => /[*?]/.test(pattern);

/** A list of known failures, ready for look-up. An exact id counts before any glob. */
export class KnownFailures {
  private readonly exact = new Map<string, KnownFailureEntry>();
  private readonly globs: [string, KnownFailureEntry][] = [];

  constructor(readonly entries: readonly KnownFailureEntry[] = []) {
    for (const entry of entries) {
      for (const pattern of entry.ids) {
        if (isGlob(pattern)) this.globs.push([pattern, entry]);
        else if (!this.exact.has(pattern)) this.exact.set(pattern, entry);
      }
    }
  }

  reasonFor(id: string): string | undefined {
    if (this.entries.length === 0) return undefined;
    const covers = ([glob, { except }]: [string, KnownFailureEntry]): boolean =>
      matchesGlob(glob, id) && !except.some((exception) => matchesGlob(exception, id));
    return (this.exact.get(id) ?? this.globs.find(covers)?.[1])?.reason;
  }

  /** The result as this list judges it, even if another list has judged it before. */
  apply(result: Result): Result {
    if (result.verdict === "skipped") return result;
    const known = this.reasonFor(result.id);
    if (result.verdict === "pass") return known === result.known ? result : { ...result, known };
    if (result.verdict !== "known") {
      return known === undefined ? result : { ...result, verdict: "known", was: result.verdict, known };
    }
    const { was, known: _earlier, ...trouble } = result;
    return this.apply({ ...trouble, verdict: was });
  }
}
