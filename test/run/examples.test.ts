import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot, scratchFolder, svconform } from "../support/cli";
import { describeWithTools } from "../support/tools";

const example = (name) => join(projectRoot, "examples/device", name);
const topic = (name) => join(projectRoot, "vectors", name);
const passesIn = ({ lastLine }) => Number.parseInt(lastLine, 10);

describeWithTools(["python3", "mypy"], "the example simulator", () => {
  test("passes mypy's strict checks", () => {
    const checked = spawnSync("mypy", ["--strict", example("minisim.py")], {
      cwd: scratchFolder(),
      encoding: "utf8",
    });
    expect(checked.stdout).toMatch(/^Success/);
  });

  test("passes the Matrix programs and schedules that it takes", () => {
    const run = svconform([
      "run",
      topic("matrix"),
      "--adapter",
      "exec",
      "--command",
      `python3 "${example("minisim.py")}"`,
    ]);
    expect([run.status, run.stderr.match(/unknown feature/)]).toEqual([0, null]);
    expect(passesIn(run)).toBeGreaterThan(100);
  });
});

test("the example module passes the prefix-sum schedules", () => {
  const run = svconform(["run", topic("prefix-sum"), "--adapter", example("prefix-sum-adapter.mjs")]);
  expect(run.status).toBe(0);
  expect(passesIn(run)).toBeGreaterThan(10);
});
