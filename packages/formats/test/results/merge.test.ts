import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readingsOf } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/cli";
import { countVerdicts, RESULTS_FORMAT, ResultsWriter, readRuns } from "../../src/index";

const HEADER = {
  format: RESULTS_FORMAT,
  tool: "1",
  device: { name: "sim", version: "1", adapter: "exec", kinds: ["program"], unsupported: [] },
  profile: "spec",
  readings: readingsOf("spec"),
  suite: { hash: "a".repeat(64), size: 3 },
  selection: { only: [], tags: [], size: 3 },
  invocation: { paths: [], device: [] },
};

function resultsFile(ids, changes = {}) {
  const file = join(scratchFolder(), "results.jsonl");
  const results = ids.map((id) => ({ id, verdict: "pass" }));
  const writer = ResultsWriter.create(file, { ...HEADER, ...changes });
  for (const result of results) writer.write(result);
  writer.finish(countVerdicts(results));
  return file;
}

const shard = (index, changes = {}) => resultsFile([`v${index}`], { shard: { index, count: 3 }, ...changes });

test("the shards of each device are merged, and whole runs stay apart", () => {
  const other = { device: { ...HEADER.device, name: "other" } };
  const files = [
    shard(3),
    shard(1, other),
    resultsFile(["a", "b", "c"]),
    shard(1),
    shard(2, other),
    shard(2),
    shard(3, other),
  ];
  expect(
    readRuns(files).map(({ header, results }) => [
      header.device.name,
      header.shard,
      results.map(({ id }) => id).join(),
    ]),
  ).toEqual([
    ["sim", undefined, "v1,v2,v3"],
    ["other", undefined, "v1,v2,v3"],
    ["sim", undefined, "a,b,c"],
  ]);
});

test.each([
  ["shard 3/3 is missing", () => []],
  ["shard 2/3 is repeated", () => [shard(2)]],
  ["shard 2/3 is repeated", () => [shard(3), shard(2)]],
  ["another suite", () => [shard(3, { suite: { hash: "b".repeat(64), size: 3 } })]],
  ["another device", () => [shard(3, { device: { ...HEADER.device, version: "2" } })]],
  ["another profile", () => [shard(3, { readings: readingsOf("spec", { "cr-base": "libresoc" }) })]],
  ["another selection", () => [shard(3, { selection: { only: ["v*"], tags: [], size: 3 } })]],
  ["another number of shards", () => [shard(3, { shard: { index: 3, count: 4 } })]],
  ["3 results for 2 of 3 vectors", () => [resultsFile(["v1"], { shard: { index: 3, count: 3 } })]],
])("shards are refused: %s", (cause, others) => {
  expect(() => readRuns([shard(1), shard(2), ...others()])).toThrow(cause);
});

test.each([
  ["no closing line", (lines) => lines.slice(0, -1)],
  ["no closing line", (lines) => [...lines.slice(0, -1), lines.at(-1).slice(0, 9)]],
  ["the closing line says", (lines) => lines.toSpliced(2, 1)],
  [":3: not a line of a results file", (lines) => lines.with(2, '{"id":')],
  ['missing key "vector"', (lines) => lines.with(2, '{"id":"b","verdict":"fail","message":"m"}')],
  ['duplicate id "a"', (lines) => lines.with(2, lines[1])],
  ["more after the closing line", (lines) => [...lines, ...lines]],
  ["newer version", (lines) => lines.with(0, lines[0].replace("results/1", "results/2"))],
  ["the file is empty", () => []],
])("a damaged file is refused: %s", (cause, damage) => {
  const file = resultsFile(["a", "b", "c"]);
  writeFileSync(file, damage(readFileSync(file, "utf8").trimEnd().split("\n")).join("\n"));
  expect(() => readRuns([file])).toThrow(cause);
});
