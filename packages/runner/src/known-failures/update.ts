import { isUnexpectedPass, type KnownFailureEntry, matchesGlob, type Result } from "@svconform/formats";
import type { RunListener } from "../run-plan";
import { isGlob, type KnownFailures } from "./known-failures";

const NEW_REASON = "not yet explained";

/** Watches a run, and works out the least change that makes the list true of it. */
export class KnownFailuresUpdate implements RunListener {
  readonly passing = new Set<string>();
  readonly failing: string[] = [];
  /** Listed vectors that failed again or were skipped. */
  private readonly stillListed: string[] = [];

  constructor(private readonly known: KnownFailures) {}

  result(result: Result): void {
    if (isUnexpectedPass(result)) this.passing.add(result.id);
    else if (result.verdict === "fail" || result.verdict === "error") this.failing.push(result.id);
    else if (this.known.reasonFor(result.id) !== undefined) this.stillListed.push(result.id);
  }

  /** For `writeKnownFailures`. A `partial` run drops no glob, since one may cover vectors that did not run. */
  entries(partial: boolean): KnownFailureEntry[] {
    const entries = this.known.entries.map((entry) => this.withoutPasses(entry, partial));
    if (this.failing.length === 0) return entries;
    const unexplained = entries.find(({ reason }) => reason === NEW_REASON);
    if (!unexplained) return [...entries, { reason: NEW_REASON, ids: this.failing, except: [] }];
    unexplained.ids = unexplained.ids.concat(this.failing);
    return entries;
  }

  private withoutPasses({ reason, ids, except }: KnownFailureEntry, partial: boolean): KnownFailureEntry {
    const covered = (glob: string, candidates: Iterable<string>): string[] =>
      [...candidates].filter(
        (id) => matchesGlob(glob, id) && !except.some((other) => matchesGlob(other, id)),
      );
    const isSpent = (pattern: string): boolean =>
      isGlob(pattern)
        ? !partial &&
          covered(pattern, this.passing).length > 0 &&
          covered(pattern, this.stillListed).length === 0
        : this.passing.has(pattern);
    const kept = ids.filter((pattern) => !isSpent(pattern));
    const exceptions = kept.filter(isGlob).flatMap((glob) => covered(glob, this.passing));
    return { reason, ids: kept, except: [...new Set([...except, ...exceptions])] };
  }
}
