import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arbitraryProgram } from "../../../testgen/src/random";
import { assemble, footprint, hex, Machine, PROFILES, REGISTERS, range, readingsOf, run } from "../../src";
import { execute, gprs, SPEC } from "../support";

const REGISTERS_BUT_PC = [...REGISTERS.values()].filter(({ name }) => name !== "pc");

/** Calls `check` on each instruction that a program executes, with the states on either side of it. */
function forEachInstruction(readings, { program, initial }, check) {
  const code = assemble(program);
  const machine = new Machine(readings).load(initial);
  const traces = [];
  run(machine, code, { trace: traces });
  machine.load(initial);
  for (const trace of traces.slice(0, 12)) {
    const before = machine.snapshot();
    const { reads, writes } = footprint(machine, code);
    // Code that ends with this instruction runs it alone, unless it branches back.
    const end = trace.pc / 4 + (trace.instruction.prefix ? 2 : 1);
    const advance = (on) =>
      run(on, code.slice(0, end), { stopAfter: trace.instruction.prefix ? undefined : 1 });
    advance(machine);
    check({ reads, writes, trace, before, after: machine.snapshot(), advance });
  }
}

describe.each(PROFILES)("under %s, the footprint", (profile) => {
  const readings = readingsOf(profile);
  const holds = (check) =>
    fc.assert(
      fc.property(arbitraryProgram(readings), (stimulus) => forEachInstruction(readings, stimulus, check)),
      { numRuns: 80 },
    );

  test("covers every access in the trace", () => {
    holds(({ reads, writes, trace }) => {
      const outside = trace.steps
        .flatMap(({ accesses }) => accesses)
        .filter(
          ({ role, location }) =>
            typeof location === "string" && !(role === "read" ? reads : writes).includes(location),
        );
      expect(outside).toEqual([]);
    });
  });

  test("covers every register that really changes", () => {
    holds(({ writes, before, after }) => {
      const changed = REGISTERS_BUT_PC.map(({ name }) => name).filter((name) => before[name] !== after[name]);
      expect(changed.filter((name) => !writes.includes(name))).toEqual([]);
    });
  });

  test("leaves out only registers whose values make no difference", () => {
    const other = new Machine(readings);
    holds(({ reads, writes, before, after, advance }) => {
      const named = new Set([...reads, ...writes, "svstate"]);
      const inverted = {};
      for (const { name, bits } of REGISTERS_BUT_PC) {
        if (!named.has(name)) inverted[name] = hex(BigInt.asUintN(bits, ~BigInt(before[name] ?? 0)));
      }
      advance(other.load({ ...before, ...inverted }));
      const state = other.snapshot();
      expect([...named, "pc", "memory"].map((name) => state[name])).toEqual(
        [...named, "pc", "memory"].map((name) => after[name]),
      );
    });
  });
});

function footprintAfter(setUp, instruction, initial) {
  const machine = execute(setUp, initial);
  machine.pc = 0;
  return footprint(machine, assemble(instruction));
}
const names = (first, count) => range(first, first + count).map((number) => `r${number}`);

test("a matrix product touches its three matrices, not VL registers", () => {
  expect(footprintAfter("svshape 5,4,3,0,0; svremap 15,1,2,3,0,0,0", "sv.maddld *96,*32,*64,*96")).toEqual({
    kind: "footprint",
    reads: [
      ...names(32, 12),
      ...names(64, 15),
      ...names(96, 20),
      ...range(0, 4).map((n) => `svshape${n}`),
      "svstate",
    ],
    writes: [...names(96, 20), "svstate"],
  });
});

test("Indexed REMAP reserves MAXVL elements, whatever its indices are", () => {
  const setUp = "setvl 0,4,6,0,1,1; svindex 4,8,2,0,0,0,0";
  const { reads, writes } = footprintAfter(setUp, "sv.mv *64,*32", { r4: "0x2", ...gprs(16, [1, 0]) });
  expect(reads).toEqual([...names(16, 2), ...names(32, 2), "svshape0", "svstate"]);
  expect(writes).toEqual([...names(64, 6), "svstate"]);
});

test("what has no meaning has no footprint", () => {
  expect(footprint(new Machine(SPEC), [0])).toMatchObject({ kind: "illegal", cause: "no-such-opcode" });
});
