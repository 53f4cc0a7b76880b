import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { builtCommand, projectRoot, scratchFolder, svconform } from "../support/cli";
import { findTool } from "../support/tools";

/** What the broken device can run. The values are beyond what a double holds. */
export const increment = (id, more = {}) => ({
  id,
  program: ["addi 3,3,1"],
  initial: { r3: "0x1234567890abcdef" },
  expected: { r3: "0x1234567890abcdf0", pc: "0x4" },
  ...more,
});

const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
export const vectorFile = (vectors) => jsonLines([{ format: "svconform/1" }, ...vectors]);

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

function isRunning(pid) {
  try {
    // A zombie is dead: it only waits for a parent that a container may lack.
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** A scratch folder with these vectors, or ids for `increment`, and ways to run them on the broken device. */
export function rig(vectors, greeting = {}) {
  const cwd = scratchFolder();
  const path = (name) => join(cwd, name);
  const read = (name) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : "");
  const write = (name, text) => writeFileSync(path(name), text);
  write(
    "suite.jsonl",
    vectorFile(vectors.map((each) => (typeof each === "string" ? increment(each) : each))),
  );
  const command = `"${process.execPath}" "${projectRoot}test/run/broken-device.mjs" diary '${JSON.stringify(greeting)}'`;
  const args = ["suite.jsonl", "--adapter", "exec", "--command", command];
  const linesOf = (name) => read(name).split("\n").filter(Boolean);
  const diary = () => linesOf("diary").map((line) => line.split(" "));
  return {
    cwd,
    args,
    path,
    read,
    write,
    run: (...more) => svconform(["run", ...args, ...more], { cwd }),
    runOn: (...device) => svconform(["run", "suite.jsonl", ...device], { cwd }),
    start(...more) {
      // Only what the device itself runs: clearing up must not need a tool that a slim container lacks.
      const PATH = scratchFolder();
      for (const tool of ["sleep", "timeout"].filter(findTool)) symlinkSync(findTool(tool), join(PATH, tool));
      const child = spawn(process.execPath, [builtCommand, "run", ...args, ...more], {
        cwd,
        env: { ...process.env, PATH },
        stdio: "ignore",
      });
      return { kill: (signal) => child.kill(signal), ended: once(child, "exit") };
    },
    records: (name = "results.jsonl") => linesOf(name).map((line) => JSON.parse(line)),
    events: () => diary().map(([, event]) => event),
    expectNoSurvivors: () => eventually(() => expect(diary().filter(([pid]) => isRunning(pid))).toEqual([])),
  };
}
