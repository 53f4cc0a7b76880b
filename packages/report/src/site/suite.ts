import { type Coverage, SuiteHasher, type Vector } from "@svconform/formats";
import { featuresOf, grouped, topicOf } from "./grouping";

/** The vectors that the report is about. */
export interface Suite {
  hash: string;
  vectors: Map<string, Vector>;
  coverage: Coverage;
  /** It covers every rule and bin, as the published suite does. Passing any less is not conformance. */
  complete: boolean;
  byRule: Map<string, Vector[]>;
  byFeature: Map<string, Vector[]>;
  byTopic: Map<string, Vector[]>;
  byReading: Map<string, Vector[]>;
}

export function suiteOf(list: readonly Vector[], coverage: Coverage): Suite {
  const hasher = new SuiteHasher();
  for (const vector of list) hasher.add(vector);
  const vectors = new Map(list.map((vector) => [vector.id, vector]));
  return {
    hash: hasher.suite().hash,
    vectors,
    coverage,
    complete: [coverage.ruleTally, coverage.binTally].every(({ covered, total }) => covered === total),
    byRule: new Map(
      coverage.rules.map((rule) => [rule.id, rule.vectors.flatMap((id) => vectors.get(id) ?? [])]),
    ),
    byFeature: grouped(list, featuresOf),
    byTopic: grouped(list, ({ id }) => [topicOf(id)]),
    byReading: grouped(list, ({ readings = {} }) => Object.keys(readings)),
  };
}
