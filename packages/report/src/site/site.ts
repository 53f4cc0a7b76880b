import type { Coverage, Results, Vector } from "@svconform/formats";
import { FEATURES } from "@svconform/spec-model";
import { type Device, devicesOf } from "./device";
import { NO_FEATURE } from "./grouping";
import { type Suite, suiteOf } from "./suite";
import { VectorPages } from "./vector-pages";

export interface ReportInput {
  vectors: readonly Vector[];
  /** Of those vectors. */
  coverage: Coverage;
  runs: readonly Results[];
  /** The version of svconform. */
  tool: string;
  /** The publisher's own remarks, for the top of the first page. */
  notes?: readonly string[];
}

/** Everything that the pages and summaries show. */
export interface Site {
  tool: string;
  notes: readonly string[];
  suite: Suite;
  devices: Device[];
  /** Those that ran the suite at hand, and so can be compared vector by vector. */
  comparable: Device[];
  /** Each feature that the suite or a run has, with its description. */
  features: Map<string, string>;
  vectorPages: VectorPages;
}

function featuresIn(suite: Suite, devices: readonly Device[]): Map<string, string> {
  const described = new Map([[NO_FEATURE, "vectors that need no feature"], ...Object.entries(FEATURES)]);
  const used = new Set([suite, ...devices].flatMap(({ byFeature }) => [...byFeature.keys()]));
  const names = [...described.keys(), ...used].filter((name) => used.has(name));
  return new Map(names.map((name) => [name, described.get(name) ?? ""]));
}

export function siteOf({ vectors, coverage, runs, tool, notes = [] }: ReportInput): Site {
  const suite = suiteOf(vectors, coverage);
  const devices = devicesOf(runs, suite);
  return {
    tool,
    notes,
    suite,
    devices,
    comparable: devices.filter(({ otherSuite }) => !otherSuite),
    features: featuresIn(suite, devices),
    vectorPages: new VectorPages(suite, devices),
  };
}
