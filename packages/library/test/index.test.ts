import { expect, test, vi } from "vitest";
import * as library from "../src";

const { assemble, modelAdapter, replay, runProgram, runSchedule } = library;

test("the public names are these", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "AssemblyError InputError assemble disassemble modelAdapter readVectors readingsOf replay runProgram runSchedule traceProgram",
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

test("traces each element, with the shape that chose it, as plain data", () => {
  const code = assemble("svshape 4,1,1,7,0; svremap 11,0,1,0,0,0,0; sv.add *8,*8,*8; std 8,0(3)");
  const input = { code, initial: { r3: "-8", r8: "1", r9: "2", r10: "3", r11: "4" } };
  const { trace, ...outcome } = library.traceProgram(input);
  expect(outcome).toEqual(runProgram(input));
  expect(JSON.parse(JSON.stringify(trace))).toStrictEqual(trace);
  expect(trace[2]).toMatchObject({ pc: 8, text: "sv.add *8,*8,*8", completed: true });
  const elements = trace[2].steps.map(({ accesses }) =>
    accesses.map((a) => `${a.register}=${a.value}`).join(" "),
  );
  expect(elements).toEqual(["r8=0x1 r9=0x2 r8=0x3", "r10=0x3 r11=0x4 r10=0x7", "r8=0x3 r10=0x7 r8=0xa"]);
  expect(trace[2].steps[2].accesses[1]).toMatchObject({ operand: "RB", element: 2, slot: "mi1", shape: 1 });
  expect(trace[3].steps[0].accesses.at(-1)).toMatchObject({ role: "write", address: "0xfffffffffffffff8" });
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

test("a mistyped profile or reading is refused, and never taken for one of the two", async () => {
  const { readingsOf, traceProgram } = library;
  const input = { code: assemble("nop") };
  expect(() => readingsOf("spce")).toThrow('the profile must be spec or libresoc, not "spce"');
  expect(() => readingsOf("spec", { svstep_vf: "libresoc" })).toThrow(
    /unknown reading "svstep_vf".*svstep-vf/,
  );
  expect(() => runProgram(input, "libresoc")).toThrow("must be an object, as readingsOf gives");
  expect(() => traceProgram(input, { "cr-base": "Spec" })).toThrow("the reading cr-base must be");
  expect(() => runSchedule({ svshape: "0x0" }, { "fft-submodes": true })).toThrow(library.InputError);
  expect(readingsOf("spec", { "cr-base": undefined, comment: "mine" })).toEqual(readingsOf("spec"));

  const greeting = { name: "mine", version: "1", kinds: ["program"], profile: "Libre-SOC" };
  await expect(replay([], modelAdapter, { profile: "spce" }).next()).rejects.toThrow('not "spce"');
  await expect(replay([], modelAdapter, { readings: { "cr-base": "x" } }).next()).rejects.toThrow('not "x"');
  await expect(replay([], { start: () => ({ greeting }) }).next()).rejects.toThrow('not "Libre-SOC"');
});
