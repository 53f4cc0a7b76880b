import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryProgram } from "../../../testgen/src/random";
import { assemble, decode, disassemble, encode, footprint, hex, INSTRUCTIONS, Machine, run } from "../../src";
import { SPEC } from "../support";
import { anyCode, anyWord, operandsOf, prefixWord } from "./arbitraries";

test("any words disassemble to text that assembles to the same words", () => {
  fc.assert(
    fc.property(anyCode, (code) => void expect(assemble(disassemble(code))).toEqual(code)),
    { numRuns: 1000 },
  );
});

test.each([...INSTRUCTIONS.keys()])(
  "%s is decoded and encoded again, plain and under any prefix",
  (mnemonic) => {
    const definition = INSTRUCTIONS.get(mnemonic);
    const sizes = new Set();
    for (const [prefix, operands] of fc.sample(fc.tuple(prefixWord, operandsOf(definition)), 40)) {
      if (operands.SVRM === 8 || operands.SVRM === 9) continue;
      const [word] = encode({ definition, operands, vectors: [], rc: false, prefix: undefined });
      expect(decode([word], 0).operands).toEqual(operands);
      // Not every instruction uses all of the EXTRA bits.
      for (const code of [[word], [prefix, word], [prefix & ~0x7e0, word]]) {
        const [line] = disassemble(code);
        if (line.startsWith(".long")) continue;
        sizes.add(code.length);
        expect(assemble(line), line).toEqual(code);
      }
    }
    expect([...sizes]).toEqual(definition.vector ? [1, 2] : [1]);
  },
);

test("the text of a program survives a round trip, with nothing left as .long", () => {
  fc.assert(
    fc.property(arbitraryProgram(SPEC), ({ program }) => {
      const lines = disassemble(assemble(program));
      expect(lines.filter((line) => !line.startsWith(".long"))).toHaveLength(program.length);
      expect(assemble(lines)).toEqual(assemble(program));
    }),
  );
});

// Worked out by hand from the prefix's layout, since binutils 2.40 does not know the prefix.
test.each([
  ["sv.add 1,2,3", 0x05400000, 0x7c221a14],
  ["sv.add *8,*17,35", 0x05402520, 0x7c441a14],
  ["sv.add/m=~r30/dw=8/sw=32/vec4/sz/dz 1,2,3", 0x05fdc003, 0x7c221a14],
  ["sv.addi/sm=le/dm=ge 1,2,0", 0x07500060, 0x38220000],
  ["sv.add/svm/vec2 1,2,3", 0x05404006, 0x7c221a14],
  ["sv.ld/els/m=r3/zz 1,8(2)", 0x05600052, 0xe8220008],
  ["sv.maddld *6,33,*8,4", 0x05403600, 0x10211133],
  ["sv.cmp *20,1,2,3", 0x05402800, 0x7ca21800],
])("%s", (line, prefix, suffix) => {
  expect(assemble(line)).toEqual([prefix, suffix]);
});

test("any words in any state run to a result or to a refusal that names its cause", () => {
  const machine = new Machine(SPEC);
  const kinds = new Set();
  const shape = anyWord.map(hex);
  const svstate = fc
    .tuple(anyWord, anyWord)
    .map(([high, low]) => hex((BigInt(high & 0x7e3c_0000) << 32n) | BigInt(low)));
  const state = fc.record(
    { svstate, svshape0: shape, svshape1: shape, svshape2: shape, r3: shape },
    { requiredKeys: ["svstate"] },
  );
  fc.assert(
    fc.property(anyCode, state, (code, initial) => {
      const hazards = footprint(machine.load(initial), code);
      const outcome = run(machine, code, { stepLimit: 500, trace: [] });
      kinds.add(outcome.kind);
      for (const { kind, message, cause } of [hazards, outcome]) {
        if (kind !== "finished" && kind !== "footprint") expect(message).toContain(cause);
      }
    }),
    { numRuns: 1000 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(["finished", "undefined", "illegal", "unsupported"]));
});
