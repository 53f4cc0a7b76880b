import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { readResults, readRuns } from "../../packages/formats/src/index";
import { builtCommand, projectRoot } from "../support/cli";
import { describeWithTools } from "../support/tools";
import { rig } from "./rig";

describeWithTools(["parallel"], "the GNU parallel example", () => {
  test("runs each vector once, in shards that merge into the whole run", () => {
    const ids = ["good/a", "good/b", "wrong/c", "good/d", "decline/e", "good/f", "good/g"];
    const { cwd, path, write, args, run, events } = rig(ids);
    write("svconform", `#!/bin/sh\nexec "${process.execPath}" "${builtCommand}" "$@"\n`);
    chmodSync(path("svconform"), 0o755);
    const { status } = spawnSync(join(projectRoot, "examples/farm/parallel.sh"), ["3", ...args], {
      cwd,
      env: { ...process.env, HOME: cwd, PATH: `${cwd}${delimiter}${process.env.PATH}` },
    });
    expect(status).toBe(1);
    expect(
      events()
        .filter((event) => event !== "start")
        .sort(),
    ).toEqual(ids.toSorted());

    const shards = [1, 2, 3].map((index) => path(`shards/${index}.jsonl`));
    const [merged] = readRuns(shards);
    run("--results", "whole.jsonl");
    const whole = readResults(path("whole.jsonl"));
    expect(merged).toEqual({ ...whole, results: expect.arrayContaining(whole.results) });
    expect(() => readRuns(shards.slice(1))).toThrow("shard 1/3 is missing");
  });
});
