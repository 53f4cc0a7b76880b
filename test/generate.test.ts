import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { vectorFileText } from "../packages/formats/src";
import { PROFILES } from "../packages/spec-model/src";
import { vectorsByPart } from "../packages/testgen/src/suite/parts";
import { projectRoot, scratchFolder, svconform } from "./support/cli";

const committed = join(projectRoot, "vectors");
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));

test("vectors/ is what generate writes, byte for byte (to refresh it: svconform generate --out vectors)", () => {
  const folder = scratchFolder();
  expect(svconform(["generate", "--out", folder]).status).toBe(0);
  expect(filesIn(committed)).toEqual(filesIn(folder));
  const stale = filesIn(folder).filter(
    (name) => !readFileSync(join(folder, name)).equals(readFileSync(join(committed, name))),
  );
  expect(stale).toEqual([]);
});

test("the suite is at most 12 MB, in files small enough to read", () => {
  const sizes = filesIn(committed).map((name) => statSync(join(committed, name)).size);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(12e6);
  // Long programs share a file by theme. Code hosts still show one of this size.
  expect(Math.max(...sizes)).toBeLessThan(500_000);
});

test.each(PROFILES)("the suite passes on the model under %s", (profile) => {
  const { vectors, profiles } = manifestOf(committed);
  const { status, lastLine } = svconform(["run", "--profile", profile]);
  expect(lastLine).toBe(
    `${profiles[profile]} passed, 0 failed, 0 errors, ${vectors - profiles[profile]} skipped`,
  );
  expect(status).toBe(0);
});

test("random vectors follow their seed, go a thousand to a file, and pass", () => {
  const generated = (seed, count) => {
    const folder = scratchFolder();
    svconform([
      "generate",
      "--out",
      folder,
      "--format",
      "jsonl",
      "--random",
      count,
      "--seed",
      seed,
      "--only",
      "random/*",
    ]);
    return folder;
  };
  const folder = generated("5", "1001");
  expect(filesIn(folder)).toEqual(["manifest.json", "random/seed5-0001.jsonl", "random/seed5-0002.jsonl"]);
  expect(manifestOf(folder).vectors).toBe(1001);
  const [few, again, other] = ["5", "5", "6"].map((seed) => manifestOf(generated(seed, "100")));
  expect(again).toEqual(few);
  expect(other).not.toEqual(few);
  expect(svconform(["run", folder]).lastLine).toMatch(/^\d+ passed, 0 failed, 0 errors/);
});

test("a selection that matches nothing writes nothing", () => {
  const folder = scratchFolder();
  const { status, stderr } = svconform(["generate", "--out", folder, "--only", "random/*"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/no vector matches --only .?random/);
  expect(filesIn(folder)).toEqual([]);
});

test("coverage lists the holes of a part of the suite, as text and as JSON", () => {
  const part = join(committed, "svremap");
  expect(svconform(["coverage", part]).stdout).toMatch(/^hole in the rules: matrix\.count: /m);
  const { rules } = JSON.parse(svconform(["coverage", part, "--json"]).stdout);
  expect(rules.filter(({ vectors }) => vectors.length > 0).map(({ id }) => id)).toEqual([
    "svremap.fields",
    "encoding.set-up-fields",
  ]);
});

test("--exhaustive writes JSON Lines into a folder of its own, and they run", () => {
  const cwd = scratchFolder();
  const args = ["generate", "--exhaustive", "--shard", "2/2", "--only", "exhaustive/prefix-sum/*"];
  expect(svconform(args, { cwd }).lastLine).toMatch(/^126 vectors in 1 file under exhaustive /);
  expect(filesIn(cwd)).toEqual(["exhaustive/manifest.json", "exhaustive/prefix-sum/shard2of2-0001.jsonl"]);
  expect(manifestOf(join(cwd, "exhaustive")).seal).toBeUndefined();
  expect(svconform(["run", "exhaustive"], { cwd }).lastLine).toMatch(/^126 passed, 0 failed, 0 errors/);
});

test.each([
  [["--shard", "1/2"], "--shard needs --exhaustive"],
  [["--exhaustive", "--shard", "3/2"], "Write I/N"],
  [["--exhaustive", "--random", "5"], "cannot be used with"],
  [["--exhaustive", "--only", "matrix/*"], "ids begin exhaustive/"],
])("generate refuses %j", (args, message) => {
  const { status, stderr } = svconform(["generate", ...args], { cwd: scratchFolder() });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("random vectors are the same on two threads as on one", () => {
  const [folder, random] = [scratchFolder(), 1100];
  const flags = ["--random", `${random}`, "--only", "random/*", "--format", "jsonl"];
  expect(svconform(["generate", "--out", folder, ...flags]).status).toBe(0);
  const linesOf = (text) => text.split("\n").filter((line) => line.startsWith('{"id"'));
  const written = filesIn(folder).filter((name) => name.endsWith(".jsonl"));
  const expected = [...vectorFileText([...vectorsByPart({ random, seed: 1 })].flat(), "jsonl")].join("");
  expect(written.flatMap((name) => linesOf(readFileSync(join(folder, name), "utf8")))).toEqual(
    linesOf(expected),
  );
  expect([written.length, linesOf(expected).length]).toEqual([2, random]);
});
