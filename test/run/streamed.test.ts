import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, svconform } from "../support/cli";

// A file too large to keep in memory is checked on a second thread, which must let nothing through.

const COUNT = 40_000;
const LATE = 39_000;

function runWith(lateChange) {
  const vectors = Array.from({ length: COUNT }, (_, at) => ({
    id: `streamed/${at}`,
    title: "One of many. ".repeat(10),
    program: ["addi 3,3,1"],
    code: ["0x38630001"],
    initial: { R3: at },
    expected: { r3: at + 1, pc: 4 },
    ...(at === LATE && lateChange),
  }));
  const file = join(scratchFolder(), "many.jsonl");
  writeFileSync(file, [{ format: "svconform/1" }, ...vectors].map((line) => JSON.stringify(line)).join("\n"));
  return svconform(["run", file]);
}

test("one wrong answer among many fails, and the rest pass", () => {
  const { status, stdout, lastLine } = runWith({ expected: { r3: 0, pc: 4 } });
  expect([status, lastLine]).toEqual([1, `${COUNT - 1} passed, 1 failed, 0 errors, 0 skipped`]);
  expect(stdout).toContain(`FAIL streamed/${LATE}`);
});

test.each([
  [{ code: ["0x38630002"] }, "disagrees with the program"],
  [{ id: "streamed/7" }, "duplicate id"],
])("a late %j is refused with its line", (change, cause) => {
  const { status, stderr } = runWith(change);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`many.jsonl:${LATE + 2}: .*${cause}`));
});
