import fc from "fast-check";
import { expect, test } from "vitest";
import { hex, Machine, REGISTERS } from "../../src";
import { execute, SPEC } from "../support";

const anyRegister = fc
  .constantFrom(...[...REGISTERS.values()].filter(({ name }) => name !== "pc"))
  .chain(({ name, bits }) => fc.tuple(fc.constant(name), fc.bigInt(1n, 2n ** BigInt(bits) - 1n).map(hex)));

test("a snapshot gives back every bit that was loaded, and nothing from an earlier load", () => {
  const machine = new Machine(SPEC);
  fc.assert(
    fc.property(fc.array(anyRegister).map(Object.fromEntries), (state) => {
      expect(machine.load(state).snapshot()).toEqual(state);
      for (const name in state) expect(machine.read(REGISTERS.get(name))).toBe(BigInt(state[name]));
    }),
  );
});

test("a snapshot is in one spelling, whatever spelling was loaded", () => {
  const state = { r1: "0x00FF", r2: "0xAb", r3: "17", r4: "0x0", f1: "0x0000000000000001" };
  expect(new Machine(SPEC).load(state).snapshot()).toEqual({ r1: "0xff", r2: "0xab", r3: "0x11", f1: "0x1" });
});

test("a narrow store changes only its own bytes, up to the last of memory", () => {
  const initial = { r3: "0x1122334455667788", r4: "0x20ff8", memory: { "0x20ff8": "a0a1a2a3a4a5a6a7" } };
  expect(execute("sth 3,1(4); stb 3,7(4); lbz 5,7(4); lwz 6,0(4)", initial).snapshot()).toMatchObject({
    r5: "0x88",
    r6: "0xa37788a0",
    memory: { "0x20ff8": "a08877a3a4a5a688" },
  });
});
