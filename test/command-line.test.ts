import { spawnSync } from "node:child_process";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { writeSuite } from "../packages/formats/src";
import { fileWith, folderWith, SAMPLE_VECTORS, SAMPLE_YAML } from "../packages/formats/test/support";
import { builtCommand, svconform } from "./support/cli";

test("prints its version, and a command's help with an example", () => {
  expect(svconform(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(svconform(["help", "asm"]).stdout).toMatch(/Examples:\n.*svconform asm/);
});

test.each([
  [[], "Usage: svconform"],
  [["valdate"], "Did you mean validate?"],
  [["help", "valdate"], "Did you mean validate?"],
  [["run", "slots/fft/gpr-mi0"], "to select vectors by id, put --only before it"],
  [["asm", "--hlep"], "Did you mean --help?"],
  [["validate"], "missing required argument"],
  [["asm", "absent.s"], "error: absent.s: no such file or directory"],
  [["asm", "."], "error: .: this is a folder"],
])("%j exits with 2 and no stack trace", (args, message) => {
  const { status, stderr } = svconform(args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});

describe("asm and disasm", () => {
  const WORDS = "0x58600399\n0x05402480\n0x7c421214\n";

  test("turn text into words and back", () => {
    const input = Buffer.from("\ufeffSVSHAPE\t4, 1, 1, 7, 0 # tree\r\n\r\nsv.add *r8,*r8,*r8", "utf16le");
    expect(svconform(["asm"], { input })).toMatchObject({ status: 0, stdout: WORDS });
    expect(svconform(["disasm", fileWith(WORDS, "a.hex")]).stdout).toBe(
      "svshape 4,1,1,7,0\nsv.add *8,*8,*8\n",
    );
  });

  test.each([
    ["asm", "add 1,2,3\n\nadd 1,2", "(standard input):3: "],
    ["asm", "\n".repeat(70_000), "limit of 65536 lines"],
    ["disasm", "0x1\n0x100000000", '(standard input):2: "0x100000000" is too wide'],
    ["disasm", "58600399", "ambiguous"],
  ])("%s names the line of bad input (%#)", (command, input, message) => {
    expect(svconform([command, "-"], { input })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("are quiet when the reader closes the pipe", () => {
    const pipeline = ["-c", '"$0" "$1" disasm | head -n 1', process.execPath, builtCommand];
    const { stdout, stderr } = spawnSync("sh", pipeline, { input: WORDS.repeat(10_000), encoding: "utf8" });
    expect({ stdout, stderr }).toEqual({ stdout: "svshape 4,1,1,7,0\n", stderr: "" });
  });
});

describe("validate", () => {
  test("reports every bad vector and file", () => {
    const folder = folderWith({
      "a.yaml": SAMPLE_YAML.replace("title", "titel").replace("steps: 6", "steps: 7"),
      "b.jsonl": "",
    });
    const { status, stderr, lastLine } = svconform(["validate", "."], { cwd: folder });
    expect(stderr.match(/^error: [\w.]+:\d+/gm)).toEqual([
      "error: a.yaml:4",
      "error: a.yaml:17",
      "error: b.jsonl:1",
    ]);
    expect({ status, lastLine }).toEqual({ status: 2, lastLine: "3 errors in 2 files" });
  });

  test("compares a folder with its manifest", () => {
    const folder = folderWith();
    writeSuite(
      folder,
      SAMPLE_VECTORS.map((vector) => ({ name: vector.kind, vectors: [vector] })),
      "yaml",
    );
    expect(svconform(["validate", folder])).toMatchObject({
      status: 0,
      stdout: "2 valid vectors in 2 files\n",
    });
    appendFileSync(join(folder, "program.yaml"), "# edited\n");
    appendFileSync(join(folder, "mine.yaml"), "format: svconform/1\nvectors: []\n");
    rmSync(join(folder, "schedule.yaml"));
    const { status, stderr } = svconform(["validate", folder]);
    expect(stderr).toMatch(/program.yaml: differs.*\n.*schedule.yaml: missing.*\n.*mine.yaml: not listed/);
    expect(status).toBe(0);
  });

  test("warns of a feature that no device would disclaim", () => {
    const file = fileWith(SAMPLE_YAML.replace("rules: [reduction.tree]", "requires: [reducton]"));
    expect(svconform(["validate", file]).stderr).toContain(
      ':3: unknown feature "reducton"; did you mean "reduction"?',
    );
  });
});
