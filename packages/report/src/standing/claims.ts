import { LOOP_ENDS_FEATURE, type ResultsHeader } from "@svconform/formats";
import { OPTIONAL_FEATURES } from "@svconform/spec-model";
import { counted } from "../words";
import type { Outcome } from "./outcomes";
import { countTexts, FAILING, sumOf, type Tally, tallyOf } from "./tally";

/** What a device can claim, from the widest. The vectors of each are those that it `covers`. */
export const CLAIMS = {
  remap: { name: "REMAP", vectors: "every vector that applies to it", covers: () => true },
  "index-unit": {
    name: "index unit",
    vectors: "the schedule vectors",
    covers: ({ vector }) => vector?.kind === "schedule",
  },
  "scalar-core": {
    name: "scalar core",
    vectors: "the vectors under baseline/",
    covers: ({ id }) => id.startsWith("baseline/"),
  },
} satisfies Record<string, { name: string; vectors: string; covers(outcome: Outcome): boolean }>;

export type ClaimId = keyof typeof CLAIMS;

/** `not-shown`: nothing failed, but the run does not show that everything passes. */
export type ClaimState = "met" | "failed" | "not-shown";

/** How a run fared on one claim. */
export interface Claim {
  id: ClaimId;
  state: ClaimState;
  /** Why it is not met. */
  reasons: string[];
  /** Each optional feature that the claim's vectors test. */
  optional: Map<string, ClaimState | "lacked">;
}

function stateOf(tally: Tally, isPublished: boolean): ClaimState {
  if (sumOf(tally, FAILING) > 0) return "failed";
  return isPublished && tally.pass > 0 && tally.skipped + tally.unrun === 0 ? "met" : "not-shown";
}

function skipReasons(outcomes: readonly Outcome[], { device }: ResultsHeader): string[] {
  const skipped = outcomes.filter(({ status }) => status === "skipped");
  const declined = skipped.filter(
    ({ result }) => result?.verdict === "skipped" && result.skip === "declined",
  );
  const kinds = new Set(skipped.flatMap(({ vector }) => vector?.kind ?? []));
  const untaken = [...kinds].filter((kind) => !device.kinds.includes(kind));
  const unasked = skipped.length - declined.length;
  const needed = new Set(skipped.flatMap(({ requires }) => requires));
  if (kinds.has("schedule")) needed.add(LOOP_ENDS_FEATURE);
  const lacking = device.unsupported.filter(
    (name) => needed.has(name) && !OPTIONAL_FEATURES.some((feature) => feature === name),
  );
  const causes = [
    ...untaken.map((kind) => `takes no ${kind} vectors`),
    ...(lacking.length > 0 && device.kinds.some((kind) => kinds.has(kind))
      ? [`lacks ${lacking.join(", ")}`]
      : []),
  ];
  return [
    ...(unasked === 0 ? [] : causes.length > 0 ? causes : [`skipped ${counted(unasked, "vector")}`]),
    ...(declined.length > 0 ? [`declined ${counted(declined.length, "vector")}`] : []),
  ];
}

/**
 * A run against each claim, given the optional features that the device `lacked`.
 * `doubt` says why its vectors can show no claim, if they are not a whole published suite.
 */
export function claimsOf(
  all: readonly Outcome[],
  header: ResultsHeader,
  lacked: readonly string[],
  doubt?: string,
): Claim[] {
  return (Object.keys(CLAIMS) as ClaimId[]).map((id) => {
    const outcomes = all.filter(CLAIMS[id].covers);
    const optional: Claim["optional"] = new Map();
    for (const feature of OPTIONAL_FEATURES) {
      const needing = outcomes.filter(({ requires }) => requires.includes(feature));
      if (needing.length === 0) continue;
      optional.set(feature, lacked.includes(feature) ? "lacked" : stateOf(tallyOf(needing), !doubt));
    }
    const tally = tallyOf(outcomes);
    const state = stateOf(tally, !doubt);
    const gaps = doubt ? [doubt] : [...skipReasons(outcomes, header), ...countTexts(tally, ["unrun"])];
    const reasons = [...countTexts(tally, FAILING), ...gaps];
    if (state !== "met" && reasons.length === 0) reasons.push("no vector passed");
    return { id, state, reasons, optional };
  });
}

/** The optional features of a claim that are in one state. */
export const featuresIn = ({ optional }: Claim, wanted: ClaimState | "lacked"): string[] =>
  [...optional].filter(([, state]) => state === wanted).map(([feature]) => feature);
