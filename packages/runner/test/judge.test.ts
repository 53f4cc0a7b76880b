import { expect, test } from "vitest";
import { judge, requestOf } from "../src/judge";

const vector = {
  id: "a",
  kind: "schedule",
  svshape: "0x4000000",
  steps: 2,
  expected: { indices: [0, 1], loop_ends: [0, 7] },
};

test.each([
  ["pass", { indices: [0, 1], loop_ends: [0, 7] }, []],
  ["fail", { indices: [1, 0], loop_ends: [0, 7] }, []],
  ["fail", { indices: [0, 1], loop_ends: [0, 3] }, []],
  ["fail", { indices: [0, 1], loop_ends: [0, 3] }, ["loop-ends"]],
  ["fail", { indices: [0], loop_ends: [0] }, []],
  ["fail", { indices: [0, 1, 0], loop_ends: [0, 7, 0] }, []],
  ["error", { indices: [0, 1] }, []],
  ["skipped", { indices: [0, 1] }, ["loop-ends"]],
  ["fail", { indices: [0, 0] }, ["loop-ends"]],
  ["fail", { type: "failure", message: "X on index" }, []],
])("%s for %j from a device without %j", (verdict, answer, unsupported) => {
  expect(judge(vector, { type: "indices", id: "a", ...answer }, { unsupported }).verdict).toBe(verdict);
});

test("loop ends are not judged if the vector has none", () => {
  const reply = { type: "indices", id: "a", indices: [0, 1], loop_ends: [5, 5] };
  expect(judge({ ...vector, expected: { indices: [0, 1] } }, reply, {}).verdict).toBe("pass");
});

test("a request has the stimulus and nothing else", () => {
  const stimulus = { id: "a", program: ["nop"], code: ["0x60000000"], initial: {}, stop_after: 1 };
  const secrets = { kind: "program", title: "t", expected: { pc: "0x4" }, ignore: { r1: "0x1" } };
  expect(requestOf({ ...stimulus, ...secrets })).toEqual({ type: "program", ...stimulus });
});
