import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { svconform } from "../support/cli";

/** If any of this is obeyed, the page has an element called `injected`. */
export const HOSTILE = `"'></title></script></pre><injected onclick=x>]]>&amp; [a](b) href="../x"`;
export const HOSTILE_ID = `../../${HOSTILE}`;

const TRANSPOSE = { kind: "schedule", svshape: "0x08101000", steps: 6, requires: ["matrix"] };
const RIGHT = { indices: [0, 2, 4, 1, 3, 5] };
const SUM = { program: ["add 3,4,5"], initial: { r4: "0x1", r5: "0x2" }, expected: { r3: "0x3", pc: "0x4" } };

/** Each vector, with what the buggy device answers. */
const CASES = [
  [
    { id: "matrix/right", ...TRANSPOSE, expected: RIGHT },
    { type: "indices", ...RIGHT },
  ],
  [
    { id: "matrix/wrong", title: "A transpose", ...TRANSPOSE, expected: RIGHT },
    { type: "indices", indices: [0, 2, 4, 3, 1, 5] },
  ],
  [
    { id: "scalar/wrong", ...SUM },
    { type: "state", state: { ...SUM.initial, r3: "0x7", pc: "0x4" } },
  ],
  [
    { id: "scalar/known", ...SUM },
    { type: "error", message: "not yet" },
  ],
  [
    { id: "scalar/declined", ...SUM },
    { type: "unsupported", reason: HOSTILE },
  ],
  [
    {
      id: HOSTILE_ID,
      title: HOSTILE,
      requires: [HOSTILE],
      rules: [HOSTILE],
      tags: [HOSTILE],
      ...SUM,
      program: [`add 3,4,5 # ${HOSTILE}`],
    },
    { type: "error", message: `${HOSTILE}\u0000\u001b` },
  ],
];

/** Writes a small suite into `folder`, and gives the means to run it and report on it there. */
export function rigIn(folder) {
  const write = (name, ...values) =>
    writeFileSync(join(folder, name), values.map((value) => `${JSON.stringify(value)}\n`).join(""));
  write("suite.jsonl", { format: "svconform/1" }, ...CASES.map(([vector]) => vector));
  write("buggy.json", {
    greeting: { name: `buggy ${HOSTILE}`, version: HOSTILE, kinds: ["program", "schedule"] },
    replies: Object.fromEntries(CASES.map(([{ id }, reply]) => [id, reply])),
  });
  write("known.yaml", {
    format: "svconform-known-failures/1",
    failures: [{ reason: `known ${HOSTILE}`, ids: ["scalar/known"] }],
  });
  const device = fileURLToPath(new URL("scripted-device.mjs", import.meta.url));

  function run(results, ...flags) {
    const outcome = svconform(["run", "suite.jsonl", "--results", results, ...flags], { cwd: folder });
    expect(outcome.lastLine, outcome.stderr).toContain("passed");
    return results;
  }
  return {
    run,
    runBuggy: (results) =>
      run(
        results,
        "--adapter",
        "exec",
        "--command",
        `node "${device}" buggy.json`,
        "--known-failures",
        "known.yaml",
      ),
    report: (...args) =>
      svconform(["report", "--suite", "suite.jsonl", "--out", "site", ...args], { cwd: folder }),
  };
}
