import { expect, test } from "vitest";
import { claimText, headlineOf } from "../../src/standing/wording";
import { runOf, siteWith, vector } from "../fixture";

const program = (id, labels) =>
  vector(id, {
    kind: "program",
    program: ["nop"],
    code: ["0x60000000"],
    initial: {},
    expected: { pc: "0x4" },
    ...labels,
  });

const vectors = [
  vector("matrix/schedule"),
  vector("prefix/schedule", { requires: ["prefix-sum"] }),
  program("baseline/add", { requires: [] }),
  program("matrix/program"),
  program("matrix/guess", { tags: ["inferred"] }),
  program("traps/opt-in", { requires: ["traps"] }),
];
const deviceOf = (outcomes, greeting) =>
  siteWith([runOf(outcomes, { vectors, ...greeting })], { vectors }).devices[0];
const ALL = "remap index-unit scalar-core";

test.each([
  ["does not opt in", "pass pass pass pass pass unsupported", {}, "conforms", ALL],
  ["opts in and passes", "pass pass pass pass pass pass", { supports: ["traps"] }, "conforms", ALL],
  [
    "opts in and fails",
    "pass pass pass pass pass error",
    { supports: ["traps"] },
    "errors",
    "index-unit scalar-core",
  ],
  [
    "opts in and is not asked",
    "pass pass pass pass pass -",
    { supports: ["traps"] },
    "partial",
    "index-unit scalar-core",
  ],
  [
    "disclaims an optional feature",
    "pass unsupported pass pass pass -",
    { unsupported: ["prefix-sum"] },
    "conforms",
    ALL,
  ],
  ["declines all of an optional feature", "pass declined pass pass pass -", {}, "conforms", ALL],
  [
    "disclaims a required feature",
    "unsupported pass pass unsupported unsupported -",
    { unsupported: ["matrix"] },
    "partial",
    "scalar-core",
  ],
  ["fails on inference alone", "pass pass pass pass error -", {}, "conforms", ALL],
  ["has a known failure", "pass pass pass known pass -", {}, "known-failures", "index-unit scalar-core"],
  [
    "takes only schedules",
    "pass pass unsupported unsupported unsupported unsupported",
    { kinds: ["schedule"] },
    "partial",
    "index-unit",
  ],
  ["ran only the baseline", "- - pass", {}, "partial", "scalar-core"],
])("a device that %s", (_, outcomes, greeting, standing, met) => {
  const device = deviceOf(outcomes, greeting);
  expect(device.standing).toBe(standing);
  expect(device.claims.flatMap(({ id, state }) => (state === "met" ? id : [])).join(" ")).toBe(met);
});

test("a device that runs some of an optional feature's vectors must run them all", () => {
  const vectors = [vector("a"), ...["b", "c"].map((id) => vector(id, { requires: ["prefix-sum"] }))];
  expect(siteWith([runOf("pass pass declined", { vectors })], { vectors }).devices[0].standing).toBe(
    "partial",
  );
});

test.each([
  [
    "pass pass pass pass pass -",
    "conforms to REMAP",
    "met. Optional features: with prefix-sum; without traps.",
  ],
  ["pass pass", "meets the index unit claim", "not shown (3 not run)."],
  [
    "known - - - - -",
    "does not conform",
    "not met (1 known failure; 4 not run). Optional features: not shown prefix-sum; without traps.",
  ],
])("a run of %s is put in words", (outcomes, headline, remap) => {
  const device = deviceOf(outcomes);
  expect([headlineOf(device).text, claimText(device.claims[0])]).toEqual([headline, remap]);
});

test("a claim names only the lacked features that its own vectors need", () => {
  const own = [
    vector("fft/schedule", { requires: ["fft"] }),
    program("baseline/lfd", { requires: ["load-store"] }),
  ];
  const run = runOf("unsupported unsupported", { vectors: own, unsupported: ["fft", "dct", "load-store"] });
  const [{ claims }] = siteWith([run], { vectors: own }).devices;
  expect(claims.map(({ reasons }) => reasons)).toEqual([
    ["lacks fft, load-store"],
    ["lacks fft"],
    ["lacks load-store"],
  ]);
});
