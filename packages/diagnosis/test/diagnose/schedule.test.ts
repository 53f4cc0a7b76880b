import { expect, test } from "vitest";
import { diagnose } from "../../src";
import { SPEC, vectorOf } from "../devices";

const vector = vectorOf({ svshape: "0x08101000", steps: 6 });
const { indices, loop_ends } = vector.expected;

test("the first wrong step comes first, be it an index or a loop end", () => {
  const { faults } = diagnose(vector, { indices: [0, 2, 4, 3, 1, 5], loop_ends: [0, 0, 3, 0, 0, 7] }, SPEC);
  expect(faults).toMatchObject([
    {
      ...{ place: "loop ends at step 2", expected: "1 (inner)", actual: "3 (inner, middle)" },
      origin: "this is the first wrong step of SVSHAPE 0x08101000 (matrix: x=2 y=1 permute=2)",
    },
    { place: "index at step 3", expected: "1", actual: "3", hints: ["this is the right index for step 4"] },
    { step: 4 },
  ]);
});

test.each([
  [[0, 1, 2, 3, 4, 5], "each index is its step, as with no REMAP"],
  [[2, 4, 6, 3, 5, 7], "every index is 2 too high"],
  [[5, 3, 1, 4, 2, 0], "these are the right indices in reverse"],
  [[2, 0, 4, 1, 3, 5], "these are the right indices in another order"],
  [[0, 2], "the device gave 2 steps, not 6"],
])("%j: %s", (wrong, note) => {
  expect(diagnose(vector, { indices: wrong, loop_ends }, SPEC).notes).toEqual([note]);
});

test("a vector without labels gets the rules that the generator would give it", () => {
  const { rules, notes } = diagnose({ ...vector, rules: undefined }, { indices, loop_ends: [] }, SPEC);
  expect(rules).toEqual(vector.rules);
  expect(notes).toEqual(["the indices are right: only loop ends are wrong"]);
});

test("a right answer has nothing to explain", () => {
  expect(diagnose(vector, vector.expected, SPEC)).toEqual({ faults: [], rules: [], notes: [] });
});
