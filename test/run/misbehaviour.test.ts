import { describe, expect, test } from "vitest";
import { eventually, increment, rig } from "./rig";

const messagesOf = (records) =>
  Object.fromEntries(
    records.filter(({ verdict }) => verdict === "error").map(({ id, message }) => [id, message]),
  );

describe("a device that misbehaves", () => {
  test("gets an error for that vector and a restart, and the run goes on", async () => {
    const causes = {
      crash: "exited with status 7",
      quit: "exited with status 0",
      killed: "was killed by SIGKILL",
      garbage: 'bad reply "debug: entering the loop"',
      binary: "not valid JSON",
      "wrong-id": 'the wrong id, "good/other"',
      "wrong-type": 'a program request with "indices"',
      twice: "went on after its reply",
      flood: "flooded its output",
      "flood-blank": "flooded its output",
      "half-line": "in the middle of a line",
      "no-state": 'missing key "state"',
      "bad-register": 'unknown register "r128"',
    };
    const faults = Object.keys(causes);
    const { run, records, events, expectNoSurvivors } = rig(
      faults.flatMap((fault) => [fault, `good/${fault}`]),
    );
    const { status, stdout, lastLine } = run("--results", "results.jsonl");

    expect(lastLine).toBe(`${faults.length} passed, 0 failed, ${faults.length} errors, 0 skipped`);
    expect(status).toBe(1);
    for (const fault of faults) expect(messagesOf(records())[fault]).toContain(causes[fault]);
    expect(events().filter((event) => event === "start")).toHaveLength(faults.length + 1);
    expect(stdout).toContain("| assertion failed: \\u001b[31mvl < 128");
    await expectNoSurvivors();
  });

  test("is timed out, even if it ignores SIGTERM, and its own children go with it", async () => {
    const faults = ["hang", "stubborn", "no-newline", "flood-stderr"];
    const { run, records, events, expectNoSurvivors } = rig([...faults, "good"]);
    const { lastLine } = run("--timeout", "2", "--jobs", "4", "--results", "results.jsonl");

    expect(lastLine).toBe("1 passed, 0 failed, 4 errors, 0 skipped");
    expect(Object.values(messagesOf(records()))).toEqual(faults.map(() => "timed out: no answer within 2 s"));
    expect(events()).toContain("child");
    await expectNoSurvivors();
  });

  test("does not outlive a runner that is killed outright", async () => {
    const { start, events, expectNoSurvivors } = rig(["stubborn"]);
    const runner = start();
    await eventually(() => expect(events()).toContain("hanging"));
    runner.kill("SIGKILL");
    await expectNoSurvivors();
  });

  test("cannot pass by sending the request back", () => {
    expect(rig(["echo"]).run().lastLine).toBe("0 passed, 1 failed, 0 errors, 0 skipped");
  });
});

test("an orderly refusal or error needs no restart, and loose spelling passes", () => {
  const { run, events } = rig(["decline", "complain", "loose", "wrong"]);
  const { stdout, lastLine } = run();
  expect(lastLine).toBe("1 passed, 1 failed, 1 errors, 1 skipped");
  expect(stdout).toContain("the device declined: no adder");
  expect(events()).toEqual(["start", "decline", "complain", "loose", "wrong"]);
});

test("the greeting decides what is asked, and --profile and --reading override it", () => {
  const needing = (id, readings) => increment(`good/${id}`, { readings });
  const { run, records } = rig(
    [
      needing("a", { "cr-base": "libresoc" }),
      needing("b", { "cr-base": "spec" }),
      needing("c", { "rc-field": "spec" }),
      increment("good/d", { requires: ["matrix", "prefix-sum"] }),
      { id: "good/e", kind: "schedule", svshape: "0x0", steps: 1, expected: { indices: [0] } },
    ],
    { profile: "libresoc", readings: { "rc-field": "spec" }, unsupported: ["prefix-sum"] },
  );
  const outcomes = (...flags) => {
    expect(run("--results", "results.jsonl", ...flags).status).toBe(0);
    return records()
      .slice(1, -1)
      .map(({ verdict, skip }) => skip ?? verdict);
  };
  expect(outcomes()).toEqual(["pass", "readings", "pass", "unsupported", "unsupported"]);
  expect(outcomes("--profile", "libresoc").slice(0, 3)).toEqual(["pass", "readings", "readings"]);
  expect(outcomes("--reading", "cr-base=spec").slice(0, 3)).toEqual(["readings", "pass", "pass"]);
});

describe("a run in which nothing ran fails", () => {
  test("when all is skipped", () => {
    expect(rig(["decline"]).run()).toMatchObject({
      status: 1,
      lastLine: "0 passed, 0 failed, 0 errors, 1 skipped",
    });
  });

  test("when nothing is selected, with a suggestion", () => {
    const { run } = rig([increment("good/a", { tags: ["smoke"] }), "good/b"]);
    const { status, stderr, lastLine } = run("--only", "god/*", "--tag", "smok");
    expect([status, lastLine]).toEqual([1, "0 passed, 0 failed, 0 errors, 0 skipped"]);
    expect(stderr).toContain('did you mean "good/*"?');
    expect(stderr).toContain('did you mean "smoke"?');
    expect(run("--tag", "smoke").lastLine).toBe("1 passed, 0 failed, 0 errors, 0 skipped");
  });
});

describe("a device that cannot start", () => {
  test.each([
    ["./no-such-simulator", /cannot be run: no such file/],
    ["sh -c 'echo no licence >&2; exit 4'", /exited with status 4\n.*\n {2}no licence\n$/],
    ["sh -c 'echo Welcome; cat'", /bad greeting "Welcome"/],
    [`sh -c 'echo {\\"type\\":\\"hello\\",\\"protocol\\":2}; cat >/dev/null'`, /speaks protocol 1, not 2/],
  ])("gets one diagnosis: %s", (command, diagnosis) => {
    const { runOn, read } = rig(["good/a", "good/b"]);
    const { status, stdout, stderr } = runOn(
      "--adapter",
      "exec",
      "--command",
      command,
      "--jobs",
      "2",
      "--results",
      "r",
    );
    expect([status, stdout, read("r")]).toEqual([3, "", ""]);
    expect(stderr).toMatch(diagnosis);
    expect(stderr.match(/could not be started/g)).toHaveLength(1);
  });

  test("a second time ends the run, and leaves its results unfinished", () => {
    const { run, records } = rig(["good/a", "die-for-good", "good/b"]);
    expect(run("--results", "results.jsonl").status).toBe(3);
    expect(
      records()
        .slice(1)
        .map(({ verdict }) => verdict),
    ).toEqual(["pass", "error"]);
  });
});

test.each([
  [["--command", "./mysim"], /--command is for --adapter exec.*, not model/],
  [["--adapter", "exec"], /needs --command/],
  [["--adapter", "exce"], /did you mean "exec"/],
  [["--adapter", "./missing.mjs"], /no such adapter module/],
  [["--resume"], /--resume needs --results/],
  [["--shard", "0/4"], /I from 1 to N/],
  [["--timeout", "soon"], /number of seconds/],
  [["--results", "suite.jsonl"], /not a results file/],
  [["--junit", "suite.jsonl"], /not a JUnit file/],
  [["--known-failures", "missing.yaml"], /missing.yaml/],
])("bad usage: %j", (flags, message) => {
  const { status, stderr } = rig(["good"]).runOn(...flags);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
