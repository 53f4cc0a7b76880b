import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  floatAdd,
  floatBits,
  floatMultiply,
  floatMultiplyAdd,
  floatMultiplySubtract,
  floatNegativeMultiplySubtract,
  floatSubtract,
  widen,
} from "../../src/float";
import { finiteEncoding, nearest, scaledValue, times, WIDTHS } from "./oracle";

const inRegister = (width, bits) => (width === 64 ? bits : widen(width, bits));

const OPERATIONS = [
  ["add", (p, a, _c, b) => floatAdd(p, a, b), (a, _c, b) => a + b],
  ["subtract", (p, a, _c, b) => floatSubtract(p, a, b), (a, _c, b) => a - b],
  ["multiply", floatMultiply, times],
  ["multiply-add", floatMultiplyAdd, (a, c, b) => times(a, c) + b],
  ["multiply-subtract", floatMultiplySubtract, (a, c, b) => times(a, c) - b],
  ["negative multiply-subtract", floatNegativeMultiplySubtract, (a, c, b) => b - times(a, c)],
];

describe.each(WIDTHS)("%i-bit results", (precision) => {
  const operand = fc.oneof(
    { weight: 5, arbitrary: finiteEncoding(precision).map((bits) => inRegister(precision, bits)) },
    { weight: 1, arbitrary: finiteEncoding(64) },
  );

  test.each(OPERATIONS)("%s is the exact result, rounded once", (_name, operation, mathematics) => {
    fc.assert(
      fc.property(operand, operand, operand, (...operands) => {
        const exact = mathematics(...operands.map((bits) => scaledValue(64, bits)));
        fc.pre(exact !== 0n);
        return operation(precision, ...operands) === inRegister(precision, nearest(precision, exact));
      }),
      { numRuns: 800 },
    );
  });

  test("a multiply-subtract recovers what rounding took from a product", () => {
    fc.assert(
      fc.property(operand, operand, (a, c) => {
        const rounded = floatMultiply(precision, a, c);
        const lost = times(scaledValue(64, a), scaledValue(64, c)) - scaledValue(64, rounded);
        fc.pre(lost !== 0n && (rounded >> 52n) % 2048n !== 2047n);
        return (
          floatMultiplySubtract(precision, a, c, rounded) === inRegister(precision, nearest(precision, lost))
        );
      }),
      { numRuns: 300 },
    );
  });
});

const onNumbers = (operation, precision, ...values) => operation(precision, ...values.map(floatBits));
const DEFAULT_NAN = 0x7ff8000000000000n;

test("an addend far below the last place still breaks a tie", () => {
  const x = 1 + 2 ** -12; // Its square lies halfway between two singles.
  const even = 1 + 2 ** -11;
  expect(onNumbers(floatMultiplyAdd, 32, x, x, 0)).toBe(floatBits(even));
  expect(onNumbers(floatMultiplyAdd, 32, x, x, 2 ** -149)).toBe(floatBits(even + 2 ** -23));
  expect(onNumbers(floatMultiplyAdd, 32, -x, x, -(2 ** -149))).toBe(floatBits(-even - 2 ** -23));
  expect(onNumbers(floatMultiplyAdd, 32, x, x, -(2 ** -149))).toBe(floatBits(even));
  const [a, c] = [1 + 2 ** -26, 1 + 2 ** -27];
  expect(onNumbers(floatMultiplyAdd, 64, a, c, Number.MIN_VALUE)).toBe(floatBits(a * c + 2 ** -52));
});

test.each([
  [floatAdd, [0, -0], 0],
  [floatAdd, [-0, -0], -0],
  [floatSubtract, [3, 3], 0],
  [floatSubtract, [-0, 0], -0],
  [floatMultiply, [0, 5], 0],
  [floatMultiply, [0, -5], -0],
  [floatMultiply, [1e-300, -1e-300], -0],
  [floatMultiplyAdd, [1e-300, -1e-300, 0], -0],
  [floatMultiplyAdd, [2, 3, -6], 0],
  [floatNegativeMultiplySubtract, [2, 3, 6], -0],
  [floatNegativeMultiplySubtract, [-0, 3, 0], 0],
  [floatAdd, [Infinity, 1], Infinity],
  [floatMultiplyAdd, [1e300, 1e300, -Infinity], -Infinity],
  [floatMultiplySubtract, [Number.MAX_VALUE, 2, Number.MAX_VALUE], Number.MAX_VALUE],
  [floatNegativeMultiplySubtract, [Infinity, 1, 1], -Infinity],
])("zeros and infinities: %o of %o is %o", (operation, operands, result) => {
  expect(onNumbers(operation, 64, ...operands)).toBe(floatBits(result));
});

describe("NaNs", () => {
  const [A, B, C] = [0x7ff0000000000001n, 0xfff8000000000002n, 0x7ff4000000000003n];
  const ONE = floatBits(1);

  test("an invalid operation gives the default NaN, positive even when the result is negated", () => {
    expect(onNumbers(floatSubtract, 64, Infinity, Infinity)).toBe(DEFAULT_NAN);
    expect(onNumbers(floatMultiply, 32, 0, -Infinity)).toBe(DEFAULT_NAN);
    expect(onNumbers(floatNegativeMultiplySubtract, 64, Infinity, 1, Infinity)).toBe(DEFAULT_NAN);
  });

  test.each([floatMultiplyAdd, floatMultiplySubtract, floatNegativeMultiplySubtract])(
    "%o takes FRA, then FRB, then FRC, quieted and with its own sign",
    (operation) => {
      expect(operation(64, A, C, B)).toBe(0x7ff8000000000001n);
      expect(operation(64, ONE, C, B)).toBe(B);
      expect(operation(64, ONE, C, ONE)).toBe(0x7ffc000000000003n);
      expect(operation(64, 0n, floatBits(Infinity), B)).toBe(B);
    },
  );

  test("a narrower result keeps only the top of the payload", () => {
    expect(floatAdd(32, 0xfff7ffffffffffffn, ONE)).toBe(0xffffffffe0000000n);
    expect(floatAdd(16, 0x7ff7ffffffffffffn, ONE)).toBe(0x7ffffc0000000000n);
  });
});
