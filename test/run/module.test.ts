import { expect, test } from "vitest";
import { increment, rig } from "./rig";

const MODULE = `
import { appendFileSync } from "node:fs";
export default {
  start: ({ readings }) => ({
    greeting: { name: "mine", version: readings["cr-base"], kinds: ["program"] },
    async ask({ id, initial }) {
      console.log("chatter on standard output");
      if (id === "loop") for (;;);
      if (id === "exit") process.exit(0);
      if (id === "throw") throw new RangeError("no such lane");
      if (id === "nothing") return;
      if (id === "tamper") initial.r7 = "0x7";
      return { type: "state", id, state: { ...initial, r3: BigInt(initial.r3) + 1n, pc: 4 } };
    },
    stop: () => appendFileSync("calls", "stop "),
  }),
  close: () => appendFileSync("calls", "close "),
};`;

test("a user's module is a device, and cannot harm the run", () => {
  const { runOn, write, read, records } = rig([
    "loop",
    "exit",
    "throw",
    "nothing",
    "tamper",
    increment("good"),
  ]);
  write("mine.mjs", MODULE);
  const { stdout, lastLine } = runOn(
    "--adapter",
    "./mine.mjs",
    "--timeout",
    "2",
    "--profile",
    "libresoc",
    "--results",
    "results.jsonl",
  );
  expect(lastLine).toBe("1 passed, 1 failed, 4 errors, 0 skipped");
  expect(stdout).toMatch(/^mine libresoc, profile libresoc\n/);
  expect(records()[3].log).toContain("RangeError: no such lane");
  expect(read("calls")).toMatch(/stop close $/);
});

test("a module that exports no adapter cannot start", () => {
  const { runOn, write } = rig(["good"]);
  write("mine.mjs", "export const start = () => {};");
  expect(runOn("--adapter", "./mine.mjs")).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("must export as its default an object with a start() function"),
  });
});
