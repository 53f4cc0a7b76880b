import { expect, test } from "vitest";
import { SuiteHasher } from "../../src/index";

const program = {
  id: "p",
  kind: "program",
  program: ["addi 3,3,1"],
  code: ["0x38630001"],
  initial: { r3: "0x1", r4: "0x2", memory: { "0x20000": "1100002233" } },
  expected: { r3: "0x2", pc: "0x4" },
};
const schedule = { id: "s", kind: "schedule", svshape: "0x0", steps: 2, expected: { indices: [0, 1] } };

function hashOf(...vectors) {
  const hasher = new SuiteHasher();
  for (const vector of vectors) hasher.add(vector);
  return hasher.suite().hash;
}

test("order, labels and spelling do not count", () => {
  const respelled = {
    ...program,
    title: "Add one",
    program: ["ADDI r3, r3, 1"],
    initial: {
      memory: { "0x20000": "11", "0x20003": "22", "0x20004": "3300" },
      r4: "0x2",
      r3: "0x1",
      r9: "0x0",
    },
  };
  expect(hashOf(schedule, respelled)).toBe(hashOf(program, schedule));
});

test("all that decides a verdict counts", () => {
  const programChanges = [
    {},
    { id: "q" },
    { code: ["0x38630002"] },
    { initial: { ...program.initial, memory: { "0x20000": "11002233" } } },
    { expected: { ...program.expected, r4: "0x0" } },
    { expected: { ...program.expected, memory: { "0x20000": "00" } } },
    { ignore: { r3: "0x1" } },
    { stop_after: 0 },
    { requires: ["matrix"] },
    { readings: { "cr-base": "spec" } },
  ];
  const scheduleChanges = [
    {},
    { svshape: "0x1" },
    { predicate: "0x0" },
    { expected: { indices: [0, 1], loop_ends: [0, 0] } },
  ];
  const hashes = [
    ...programChanges.map((change) => hashOf({ ...program, ...change })),
    ...scheduleChanges.map((change) => hashOf({ ...schedule, ...change })),
  ];
  expect(new Set(hashes).size).toBe(hashes.length);
});
