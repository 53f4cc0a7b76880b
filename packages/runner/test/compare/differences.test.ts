import { REGISTERS } from "@svconform/spec-model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeDifference, differences } from "../../src/compare/differences";

const vector = {
  kind: "program",
  initial: { r1: "0x1", r2: "0x2", memory: { "0x20006": "11223344" } },
  expected: { r2: "0x0", f3: "0x8000000000000000", pc: "0x4", memory: { "0x20007": "00aa" } },
};
const right = {
  r1: "0x1",
  f3: "0x8000000000000000",
  pc: "0x4",
  memory: { "0x20006": "11", "0x20008": "aa44" },
};
const told = (answer, more = {}) => differences({ ...vector, ...more }, answer).map(describeDifference);

test("the right state passes however it spells zeros and cuts memory", () => {
  expect(told(right)).toEqual([]);
  expect(told({ ...right, r2: "0x0", ctr: "0x0", memory: { "0x20004": "00001100aa4400" } })).toEqual([]);
});

test("any one bit of any register is noticed and named, unless just that bit is ignored", () => {
  fc.assert(
    fc.property(fc.constantFrom(...REGISTERS.values()), fc.nat(), ({ name, bits }, place) => {
      const bit = 1n << BigInt(place % bits);
      const answer = { ...right, [name]: `0x${(BigInt(right[name] ?? 0) ^ bit).toString(16)}` };
      const ignoring = (mask) => ({ ignore: { [name]: `0x${BigInt.asUintN(bits, mask).toString(16)}` } });
      expect(told(answer, ignoring(~bit))).toEqual([expect.stringMatching(`^${name}: `)]);
      expect(told(answer, ignoring(bit))).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("what a reply omits is zero, not unchanged", () => {
  expect(told({ memory: right.memory })).toEqual([
    "r1: expected 0x1, got 0x0 (it should not have changed)",
    "f3: expected 0x8000000000000000, got 0x0",
    "pc: expected 0x4, got 0x0",
  ]);
});

test("memory: lost, unwritten, stray and ignored bytes", () => {
  expect(told({ ...right, memory: undefined })).toEqual([
    "memory at 0x20006: expected 11, got 00",
    "memory at 0x20008: expected aa44, got 0000",
  ]);
  expect(told({ ...right, memory: vector.initial.memory })).toEqual([
    "memory at 0x20007: expected 00, got 22",
    "memory at 0x20008: expected aa, got 33",
  ]);
  const stray = { ...right, memory: { ...right.memory, "0x20fff": "81" } };
  expect(told(stray, { ignore: { memory: { "0x20fff": "80" } } })).toEqual([
    "memory at 0x20fff: expected 00, got 81",
  ]);
  expect(told(stray, { ignore: { memory: { "0x20ffe": "0081" } } })).toEqual([]);
});
