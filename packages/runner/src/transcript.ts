import {
  type Failure,
  isInferred,
  isUnexpectedPass,
  printable,
  type Result,
  summaryLine,
  type Vector,
} from "@svconform/formats";
import type { Readings } from "@svconform/spec-model";
import { describeDifference, differences } from "./compare/differences";
import type { RunListener, Tally } from "./run-plan";
import { SkipSummary } from "./skip-summary";
import type { SupervisedDevice } from "./supervised-device";

/** Later failures get one line each. The summary explains one of each kind. */
const FAILURES_IN_FULL = 3;
/** Later failures are only counted in the summary. */
const FAILURES_LISTED = 1000;
const DIFFERENCES_IN_FULL = 12;
const DIFFERENCES_IN_BRIEF = 3;

/** Puts failures into words. The lines that it gives are made safe for a terminal afterwards. */
export interface Explainer {
  /** The lines under one failure's heading. Only the first few failures are explained. */
  explain(failure: Failure): string[];
  /** Sees every result. */
  observe?(result: Result, vector?: Vector): void;
  /** The lines that come before the counts. */
  summary?(): string[];
}

/** What went wrong, from the result alone. */
export function plainLines(
  { vector, answer, message = "", log }: Failure,
  most = DIFFERENCES_IN_FULL,
): string[] {
  if (!answer) return [...message.split("\n"), ...(log?.split("\n").map((line) => `| ${line}`) ?? [])];
  const all = differences(vector, answer);
  const more = all.length > most ? [`and ${all.length - most} more`] : [];
  return [...all.slice(0, most).map(describeDifference), ...more];
}

/** What went wrong, in one line. */
export const briefLine = (failure: Failure): string =>
  plainLines({ ...failure, log: undefined }, DIFFERENCES_IN_BRIEF).join("; ");

const plainExplainer = (): Explainer => ({ explain: plainLines });

/** A device with the readings that it is judged by. */
export function deviceLine({ greeting, profile, readings }: SupervisedDevice): string {
  const departures = Object.entries(readings).filter(([, value]) => value !== profile);
  const choices = [`profile ${profile}`, ...departures.map((entry) => entry.join("="))];
  return `${greeting.name} ${greeting.version}, ${choices.join(", ")}`;
}

/** What `run` prints on standard output. */
export class Transcript implements RunListener {
  private explainer = plainExplainer();
  private failures = 0;
  private inferredFailures = 0;
  private readonly skips = new SkipSummary();

  constructor(
    private readonly write: (text: string) => void,
    private readonly explainerFor: (readings: Readings) => Explainer,
  ) {}

  start(device: SupervisedDevice): void {
    this.explainer = this.explainerFor(device.readings);
    this.print([deviceLine(device)]);
  }

  result(result: Result, vector?: Vector): void {
    this.explainer.observe?.(result, vector);
    if (result.verdict === "fail" || result.verdict === "error") this.printFailure(result);
    else if (result.verdict === "skipped") this.skips.add(result);
    else if (isUnexpectedPass(result)) {
      this.print([`UNEXPECTED PASS ${result.id}: it is listed as a known failure (${result.known.trim()})`]);
    }
  }

  /** `remarks` come just before the counts. */
  finish({ counts, unexpectedPasses, nothingRan }: Tally, remarks: string[]): void {
    const inferred = `failures of vectors that rest on inference alone: ${this.inferredFailures}; they cost no claim, and may be listed as known failures`;
    this.print([
      ...(this.explainer.summary?.() ?? []),
      ...this.skips.lines(),
      ...(this.inferredFailures ? [inferred] : []),
      ...remarks,
      ...(unexpectedPasses
        ? [`unexpected passes: ${unexpectedPasses}; --update-known-failures unlists them`]
        : []),
      ...(nothingRan ? ["nothing ran, which is not a success"] : []),
      summaryLine(counts),
    ]);
  }

  private printFailure(failure: Failure): void {
    const inferred = isInferred(failure.vector);
    if (inferred) this.inferredFailures++;
    const heading = `${failure.verdict.toUpperCase()} ${failure.id}${inferred ? " (inferred)" : ""}`;
    if (this.failures++ < FAILURES_IN_FULL) {
      this.print([heading, ...this.explainer.explain(failure).map((line) => `  ${line}`)]);
    } else if (this.failures <= FAILURES_LISTED) {
      this.print([`${heading}: ${briefLine(failure)}`]);
    } else if (this.failures === FAILURES_LISTED + 1) {
      this.print([`failures after the first ${FAILURES_LISTED} are not listed; --results keeps them all`]);
    }
  }

  private print(lines: string[]): void {
    this.write(`${lines.map(printable).join("\n")}\n`);
  }
}
