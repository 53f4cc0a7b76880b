import { InputError, type ResultsHeader, SuiteHasher, type Vector } from "@svconform/formats";
import { costOf } from "./cost";
import { type Selection, selects } from "./selection";
import { dealShards } from "./shards";

/** The vectors of one run, in the suite's order. */
export interface Plan {
  vectors: Iterable<Vector>;
  /** Unknown when the vectors are read as they are run. */
  size?: number;
  /** What a results file says of the suite. */
  identity?: Pick<ResultsHeader, "suite" | "selection" | "shard">;
}

function* selected(suite: Iterable<Vector>, selection: Selection): Generator<Vector> {
  const wanted = selects(selection);
  for (const vector of suite) if (wanted(vector)) yield vector;
}

/** Goes through the whole suite first, so that bad input is refused before any device starts. */
export function surveyedPlan(suite: Iterable<Vector>, selection: Selection, identify: boolean): Plan {
  const { only = [], tags = [], shard } = selection;
  const hasher = identify || shard ? new SuiteHasher() : undefined;
  const wanted = selects(selection);
  const [costs, fingerprints]: number[][] = [[], []];
  let size = 0;
  for (const vector of suite) {
    const fingerprint = hasher?.add(vector) ?? 0;
    if (!wanted(vector)) continue;
    size++;
    if (!shard) continue;
    costs.push(costOf(vector));
    fingerprints.push(fingerprint);
  }
  const mine = shard && dealShards(costs, fingerprints, shard.count).map((to) => Number(to === shard.index));

  function* vectors(): Generator<Vector> {
    let place = 0;
    for (const vector of selected(suite, selection)) {
      if (!mine || mine[place]) yield vector;
      place++;
    }
    if (place !== size) throw new InputError("the vector files changed during the run");
  }
  return {
    vectors: vectors(),
    size: mine ? mine.reduce((sum, taken) => sum + taken, 0) : size,
    identity: hasher && { suite: hasher.suite(), selection: { only, tags, size }, shard },
  };
}
