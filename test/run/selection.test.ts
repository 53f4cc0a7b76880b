import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { svconform } from "../support/cli";
import { increment, rig, vectorFile } from "./rig";

const LABELLED = [
  increment("good/a", { rules: ["matrix.count"], requires: ["fft"] }),
  increment("good/b", { rules: ["matrix.wrap", "mine.own"] }),
  { id: "good/c", kind: "schedule", svshape: 0, steps: 1, expected: { indices: [0] }, requires: ["fft"] },
];
const idsIn = (records) => records.flatMap(({ id }) => id ?? []);

test.each([
  ["--kind schedule", "c"],
  ["--rule matrix.*", "ab"],
  ["--rule mine.own --rule matrix.count", "ab"],
  ["--feature fft --kind program", "a"],
])("run %s", (flags, letters) => {
  const { runOn, records } = rig(LABELLED);
  expect(runOn(...flags.split(" "), "--results", "results.jsonl").status).toBe(0);
  expect(idsIn(records())).toEqual([...letters].map((letter) => `good/${letter}`));
});

test("export and generate select in the same way", () => {
  const { cwd, path } = rig(LABELLED);
  svconform(["export", "suite.jsonl", "--as", "elf", "--out", "images", "--rule", "mine.*"], { cwd });
  expect(readdirSync(path("images/good"))).toEqual(["b.elf"]);
  const generate = (...more) =>
    svconform(["generate", "--out", "made", "--random", "40", "--only", "random/*", ...more], { cwd });
  generate("--kind", "schedule");
  const { kinds } = JSON.parse(readFileSync(path("made/manifest.json"), "utf8"));
  expect([kinds.program, kinds.schedule > 0]).toEqual([0, true]);
  expect(generate("--feature", "ftt").stderr).toContain('unknown feature "ftt"; did you mean "fft"?');
});

test.each([
  ["--rule matrix.cuont", 2, 'error: unknown rule "matrix.cuont"; did you mean "matrix.count"?'],
  ["--rule matrix", 2, 'did you mean "matrix.*"?'],
  ["--rule mine.onw", 2, 'did you mean "mine.own"?'],
  ["--feature dct", 1, 'no vector has the feature "dct"\n'],
])("run %s says why it finds nothing", (flags, status, message) => {
  const run = rig(LABELLED).runOn(...flags.split(" "));
  expect([run.status, run.stderr]).toEqual([status, expect.stringContaining(message)]);
});

test("--resume refuses another selection of as many vectors", () => {
  const { runOn, records } = rig(LABELLED);
  runOn("--rule", "matrix.wrap", "--results", "results.jsonl");
  expect(records()[0].selection).toEqual({ only: [], tags: [], rules: ["matrix.wrap"], size: 1 });
  const { status, stderr } = runOn("--rule", "mine.own", "--results", "results.jsonl", "--resume");
  expect([status, stderr]).toEqual([2, expect.stringContaining("another selection")]);
});

test("--failed-in takes what failed, from the run's own files as they are today", () => {
  const wrong = (id) => increment(id, { expected: { pc: "0x4" } });
  const { runOn, records, write, cwd } = rig([wrong("a"), "b", wrong("c"), wrong("gone")]);
  runOn("--results", "first.jsonl");
  write("suite.jsonl", vectorFile([increment("a"), increment("b"), wrong("c")]));
  const again = (file, ...more) => svconform(["run", "--failed-in", file, ...more], { cwd });
  const { stderr, lastLine } = again("first.jsonl", "--results", "results.jsonl");
  expect([idsIn(records()), lastLine]).toEqual([["a", "c"], expect.stringContaining("1 passed, 1 failed")]);
  expect(stderr).toContain('"gone" failed in it, but cannot be found');
  expect(again("first.jsonl", "--results", "results.jsonl", "--resume").status).toBe(1);
  expect(again("results.jsonl", "--results", "results.jsonl", "--resume").stderr).toContain(
    "another selection",
  );
  again("first.jsonl", "--only", "a", "--results", "clean.jsonl");
  expect(again("clean.jsonl")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("nothing failed"),
  });
});

test("--failed-in does not let the model stand in for the device that failed", () => {
  const { run, cwd } = rig(["good/a", "wrong/b"]);
  expect(run("--results", "first.jsonl").lastLine).toContain("1 failed");
  const again = (...more) => svconform(["run", "--failed-in", "first.jsonl", ...more], { cwd });
  expect(again()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("give that device's flags too"),
  });
  expect(again("--adapter", "model").status).toBe(0);
});
