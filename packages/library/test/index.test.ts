import { expect, test, vi } from "vitest";
import * as library from "../src";

const { assemble, modelAdapter, replay, runProgram, runSchedule } = library;

test("the public names are these", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "AssemblyError InputError assemble disassemble modelAdapter readVectors readingsOf replay runProgram runSchedule",
  );
});

test("runs a program and a schedule", () => {
  expect(runProgram({ code: assemble("addi 3,4,1"), initial: { r4: "-3" } })).toEqual({
    kind: "finished",
    state: { r3: "0xfffffffffffffffe", r4: "0xfffffffffffffffd", pc: "0x4" },
  });
  expect(runProgram({ code: [0] })).toMatchObject({ cause: expect.any(String), pc: 0 });
  expect(() => runProgram({ code: [0], initial: { r128: "0x1" } })).toThrow("unknown register");
  expect(runSchedule({ svshape: "0x08101000" })).toEqual({
    kind: "finished",
    indices: [0, 2, 4, 1, 3, 5],
    loop_ends: [0, 0, 1, 0, 0, 7],
  });
});

const vector = (id) => ({
  id,
  kind: "program",
  program: ["addi 3,4,1"],
  code: ["0x38640001"],
  initial: { r4: "0x9" },
  expected: { r3: "0xa", pc: "0x4" },
});

async function verdicts(ids, adapter) {
  const found = [];
  for await (const { verdict } of replay(ids.map(vector), adapter)) found.push(verdict);
  return found;
}

test("replays vectors on the model", async () => {
  expect(await verdicts(["a"], modelAdapter)).toEqual(["pass"]);
});

test("judges a device's replies in any spelling, and does not let it alter a vector", async () => {
  const states = {
    respelled: () => ({ R3: 10n, r4: "0x09", pc: 4 }),
    meddling: (request) => Object.assign(request.initial, { r3: "0xa", r4: "0x0", pc: "0x4" }),
    malformed: () => ({ r3: "ten" }),
  };
  const ask = (request) => ({ type: "state", id: request.id, state: states[request.id](request) });
  const adapter = {
    start: () => ({ greeting: { name: "d", version: "1", kinds: ["program"] }, ask }),
    close: vi.fn(),
  };
  expect(await verdicts(["malformed", "respelled", "meddling"], adapter)).toEqual(["error", "pass", "fail"]);
  expect(adapter.close).toHaveBeenCalledOnce();
});
