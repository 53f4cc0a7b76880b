import fc from "fast-check";
import { expect, test } from "vitest";
import { floatBits, floatValue, isRepresentable, narrow, widen } from "../../src/float";
import { finiteEncoding, infinity, scaledValue } from "./oracle";

test.each([32, 16])("widening from %i bits keeps the value", (width) => {
  fc.assert(
    fc.property(
      finiteEncoding(width),
      (bits) => scaledValue(64, widen(width, bits)) === scaledValue(width, bits),
    ),
    { numRuns: 1000 },
  );
  expect(floatValue(widen(width, infinity(width)))).toBe(Infinity);
});

test("narrowing undoes widening, for every half and the singles that start or end with it", () => {
  const lost = [];
  for (let half = 0n; half < 0x10000n; half++) {
    for (const [width, bits] of [
      [16, half],
      [32, half],
      [32, (half << 16n) | (half & 1n)],
    ]) {
      if (narrow(width, widen(width, bits)) !== bits) lost.push([width, bits]);
    }
  }
  expect(lost).toEqual([]);
});

test("a signalling NaN stays one", () => {
  expect(widen(32, 0xff800001n)).toBe(0xfff0000020000000n);
  expect(widen(16, 0x7c01n)).toBe(0x7ff0040000000000n);
});

test("narrowing cuts and does not round", () => {
  expect(narrow(32, floatBits(2 - 2 ** -52))).toBe(0x3fffffffn);
  expect(narrow(32, floatBits(-2.75 * 2 ** -149))).toBe(0x80000002n);
});

test.each([
  [32, 0.1, false],
  [32, 2 ** -149, true],
  [32, 2 ** -150, false],
  [32, 2 ** 128, false],
  [16, 65504, true],
  [16, 2049, false],
  [16, -Infinity, true],
  [64, 0.1, true],
])("%i bits hold %d: %s", (precision, value, holds) => {
  expect(isRepresentable(precision, floatBits(value))).toBe(holds);
});
