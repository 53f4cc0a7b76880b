import {
  type Bin,
  type BinGroup,
  COVERAGE_FORMAT,
  type Coverage,
  type Tally,
  type Vector,
} from "@svconform/formats";
import { describeDifference, differences } from "@svconform/runner";
import {
  inScope,
  memoize,
  PROFILES,
  type Profile,
  type Readings,
  RULES,
  readingsOf,
  rulesExercised,
  UNDEFINED_CAUSES,
  type Use,
} from "@svconform/spec-model";
import { find, treeOf } from "./bin-tree";
import { CROSS_GROUPS } from "./bins/cross-bins";
import { LOOP_GROUPS } from "./bins/loop-bins";
import { MODE_GROUPS } from "./bins/mode-bins";
import { SET_UP_GROUPS } from "./bins/set-up-bins";
import { SHAPE_GROUPS } from "./bins/shape-bins";
import type { GroupDefinition, Value } from "./group";
import { SEQUENCE_GROUPS } from "./sequence";
import { replayProgram, replaySchedule } from "./traced-run";

const GROUPS = [
  ...CROSS_GROUPS,
  ...SHAPE_GROUPS,
  ...SET_UP_GROUPS,
  ...LOOP_GROUPS,
  ...MODE_GROUPS,
  ...SEQUENCE_GROUPS,
];

// Equal readings are one object, so that each keeps its machine.
const readingsFrom = memoize(
  (json: string): Readings => readingsOf(...(JSON.parse(json) as [Profile, Partial<Readings>])),
);

/** The model's record of a vector. Its labels are not trusted, and one that the model fails counts for nothing. */
function usesOrReason(vector: Vector): Use[] | string {
  const reasons: string[] = [];
  for (const profile of PROFILES) {
    const readings = readingsFrom(JSON.stringify([profile, vector.readings ?? {}]));
    const replay =
      vector.kind === "program"
        ? replayProgram(vector.code.map(Number), vector, readings)
        : replaySchedule(vector, readings);
    if (replay.kind !== "replayed") {
      reasons.push(replay.message);
      continue;
    }
    const [wrong] = differences(vector, replay.answer);
    if (wrong) reasons.push(`the model disagrees: ${describeDifference(wrong)}`);
    else if (vector.kind === "program" || vector.expected.loop_ends) return replay.uses;
    else
      return replay.uses.map(({ shapes }) => ({
        shapes: shapes.map((shape) => ({ ...shape, loopEnds: false })),
      }));
  }
  return reasons[0];
}

/** The bins of a group, with no hits, by their values joined with `|`. */
export function emptyBins({ axes, exists, undefinedBy }: GroupDefinition): Map<string, Bin> {
  const cells = Object.values(axes).reduce<Value[][]>(
    (rows, axis) => rows.flatMap((row) => axis.map((value) => [...row, value])),
    [[]],
  );
  const bins = new Map<string, Bin>();
  for (const cell of cells.filter((values) => exists?.(...values) ?? true)) {
    const cause = undefinedBy?.(...cell);
    bins.set(cell.join("|"), {
      values: cell.map(String),
      hits: 0,
      excluded: cause ? `UNDEFINED: ${UNDEFINED_CAUSES[cause]}` : undefined,
    });
  }
  return bins;
}

const tally = (covered: boolean[]): Tally => ({
  covered: covered.filter(Boolean).length,
  total: covered.length,
});

/** Replays vectors on the model, and counts the rules and bins that each reaches. */
export function measureCoverage(vectors: Iterable<Vector>): Coverage {
  const counters = GROUPS.map((group) => {
    const bins = emptyBins(group);
    return { group, bins, tree: treeOf(bins.values()) };
  });
  const countersFor = inScope(counters, ({ group }) => group.hits);
  const reached = new Map<string, string[]>(Object.keys(RULES).map((id) => [id, []]));
  const rejected: Coverage["rejected"] = [];
  let count = 0;
  for (const vector of vectors) {
    count++;
    const uses = usesOrReason(vector);
    if (typeof uses === "string") {
      rejected.push({ id: vector.id, reason: uses });
      continue;
    }
    for (const rule of rulesExercised(uses)) reached.get(rule)?.push(vector.id);
    for (const use of uses) {
      for (const { group, tree } of countersFor(use)) {
        for (const values of group.hits(use)) {
          const node = find(tree, values);
          if (!node?.bin || node.lastHitBy === count) continue;
          node.lastHitBy = count;
          node.bin.hits++;
          node.bin.example ??= vector.id;
        }
      }
    }
  }
  const groups = counters.map(
    ({ group: { id, title, axes }, bins }): BinGroup => ({
      id,
      title,
      axes: Object.entries(axes).map(([name, values]) => ({ name, values: values.map(String) })),
      bins: [...bins.values()],
    }),
  );
  return {
    format: COVERAGE_FORMAT,
    vectors: count,
    ruleTally: tally(
      Object.entries(RULES).flatMap(([id, { untestable }]) =>
        untestable ? [] : [reached.get(id)?.length !== 0],
      ),
    ),
    binTally: tally(
      groups.flatMap(({ bins }) => bins.filter(({ excluded }) => !excluded).map(({ hits }) => hits > 0)),
    ),
    rules: [...reached].map(([id, ids]) => ({ id, vectors: ids })),
    groups,
    rejected,
  };
}
