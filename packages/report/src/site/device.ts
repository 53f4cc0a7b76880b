import { type Finding, groupFailures } from "@svconform/diagnosis";
import {
  isUnexpectedPass,
  type Pass,
  type Result,
  type Results,
  type ResultsHeader,
  type Vector,
} from "@svconform/formats";
import type { ReadingName } from "@svconform/spec-model";
import { featuresOf, topicOf } from "./grouping";
import { slugOf } from "./paths";
import type { Suite } from "./suite";
import { countUnder, type Status, statusOf, type Tally, zeroTally } from "./tally";

/** The answer to "does it conform?", from the worst. The first that holds is the device's. */
export const STANDINGS = {
  fails: { status: "fail", text: "does not conform" },
  errors: { status: "error", text: "errors" },
  "known-failures": { status: "known", text: "known failures" },
  "nothing-ran": { status: "unrun", text: "nothing ran" },
  "other-suite": { status: "unrun", text: "no failures" },
  partial: { status: "skipped", text: "no failures" },
  "incomplete-suite": { status: "skipped", text: "no failures" },
  conforms: { status: "pass", text: "conforms" },
} as const satisfies Record<string, { status: Status; text: string }>;

export type Standing = keyof typeof STANDINGS;

/** One run, counted against the suite at hand. */
export interface Device {
  /** Both are unique in the report. */
  label: string;
  slug: string;
  header: ResultsHeader;
  results: Map<string, Result>;
  /** The run was of other vectors than the report's, whatever their ids. */
  otherSuite: boolean;
  /** Some vector that applies to it was skipped or not run. */
  partial: boolean;
  standing: Standing;
  total: Tally;
  byFeature: Map<string, Tally>;
  /** Empty for a run of another suite. */
  byTopic: Map<string, Tally>;
  findings: Finding[];
  unexpectedPasses: Pass[];
}

/** For a vector of the suite that the device ran. */
export function statusOn({ results, header }: Pick<Device, "results" | "header">, vector: Vector): Status {
  const result = results.get(vector.id);
  if (result) return statusOf(result);
  const needed = Object.entries(vector.readings ?? {});
  return needed.every(([name, value]) => header.readings[name as ReadingName] === value) ? "unrun" : "twin";
}

function standingOf(total: Tally, suite: Suite, otherSuite: boolean, partial: boolean): Standing {
  if (total.fail > 0) return "fails";
  if (total.error > 0) return "errors";
  if (total.known > 0) return "known-failures";
  if (total.pass === 0) return "nothing-ran";
  if (otherSuite) return "other-suite";
  if (partial) return "partial";
  return suite.complete ? "conforms" : "incomplete-suite";
}

function judged({ header, results: list }: Results, suite: Suite): Omit<Device, "label" | "slug"> {
  const results = new Map(list.map((result) => [result.id, result]));
  const otherSuite = header.suite.hash !== suite.hash;
  const [total, byFeature, byTopic] = [zeroTally(), new Map<string, Tally>(), new Map<string, Tally>()];
  const count = (item: Result | Vector, status: Status): void => {
    total[status]++;
    for (const feature of featuresOf(item)) countUnder(byFeature, feature, status);
    if (!otherSuite) countUnder(byTopic, topicOf(item.id), status);
  };
  for (const result of list) count(result, statusOf(result));
  if (otherSuite) total.unrun = Math.max(0, header.suite.size - list.length);
  else {
    for (const vector of suite.vectors.values()) {
      if (!results.has(vector.id)) count(vector, statusOn({ results, header }, vector));
    }
  }
  const partial = total.skipped + total.unrun > 0;
  return {
    header,
    results,
    otherSuite,
    partial,
    standing: standingOf(total, suite, otherSuite, partial),
    total,
    byFeature,
    byTopic,
    findings: groupFailures(list, otherSuite ? undefined : (id) => suite.vectors.get(id)),
    unexpectedPasses: list.filter(isUnexpectedPass),
  };
}

const DISTINCTIONS: ((header: ResultsHeader) => string)[] = [
  ({ device }) => device.version,
  ({ profile }) => profile,
  ({ device }) => device.adapter,
];

/** The device's name, with whatever tells it from other runs of that name. */
function labelOf(header: ResultsHeader, all: readonly ResultsHeader[]): string {
  const namesakes = all.filter(({ device }) => device.name === header.device.name);
  const differing = DISTINCTIONS.filter((part) => namesakes.some((other) => part(other) !== part(header)));
  const name = header.device.name.trim() || "unnamed device";
  return differing.length > 0 ? `${name} (${differing.map((part) => part(header)).join(", ")})` : name;
}

function unused(taken: Set<string>, wanted: string, separator: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${separator}${number}`;
  taken.add(name);
  return name;
}

export function devicesOf(runs: readonly Results[], suite: Suite): Device[] {
  const headers = runs.map(({ header }) => header);
  const [labels, slugs] = [new Set<string>(), new Set<string>()];
  return runs.map((run) => {
    const label = unused(labels, labelOf(run.header, headers), " #");
    return { label, slug: unused(slugs, slugOf(label), "-"), ...judged(run, suite) };
  });
}

/** What a reader must know beside the standing. */
export const caveatsOf = ({ partial, otherSuite, standing, unexpectedPasses }: Device): string[] => [
  ...(partial ? ["partial run"] : []),
  ...(otherSuite ? ["another suite"] : []),
  ...(standing === "incomplete-suite" ? ["incomplete suite"] : []),
  ...(unexpectedPasses.length > 0 ? ["unexpected passes"] : []),
];
