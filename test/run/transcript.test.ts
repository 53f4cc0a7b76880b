import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { increment, rig } from "./rig";

test("skips that are no gap get a line for each kind, and an inferred failure is called so", () => {
  const { stdout } = rig([
    increment("good/a", { readings: { "cr-base": "libresoc" } }),
    increment("good/b", { readings: { "rc-field": "libresoc" } }),
    increment("good/c", { requires: ["traps"] }),
    increment("good/d", { requires: ["fail-first"] }),
    increment("wrong/e", { tags: ["inferred"] }),
  ]).run();
  expect(stdout.match(/^skipped.*/gm)).toEqual([
    expect.stringMatching(/^skipped 2: .*\(fail-first, traps\); opt in with --supports/),
    expect.stringMatching(/^skipped 2: .*other readings/),
  ]);
  expect(stdout).toMatch(/FAIL wrong\/e \(inferred\).*inference alone: 1; they cost no claim/s);
});

test("the requests in a protocol log make the device crash again", () => {
  const { run, read, args, cwd } = rig(["quit/a", "good/b", "crash/c"]);
  run("--protocol-log", "device.log");
  expect(read("device.log").match(/^\d./gm).join(" ")).toBe("1> 1< 1> 1! 2> 2< 2> 2< 2> 2!");
  const again = spawnSync("sh", ["-c", `sed -n 's/^2> //p' device.log | ${args.at(-1)}`], {
    cwd,
    encoding: "utf8",
  });
  expect([again.status, again.stdout]).toEqual([7, expect.stringContaining('"id":"good/b"')]);
  expect(run("--protocol-log", "suite.jsonl").stderr).toContain("not overwritten");
});
