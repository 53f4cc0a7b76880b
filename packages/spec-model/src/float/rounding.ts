import { exactMultiplyAdd } from "./exact";
import { exponentOf, type Format, powerOfTwo } from "./format";

/**
 * The value of the format nearest to `estimate * 2^exponent`, with gradual underflow and overflow to infinity.
 * The estimate is a true value rounded to 53 bits, so what looks like a tie may be none: `error` has the
 * sign of the true value less the estimate, and without it such a case has no answer.
 */
function round(format: Format, estimate: number, exponent: number, error?: number): number | undefined {
  const { fractionBits, maxExponent } = format;
  const lastPlace = Math.max(exponentOf(estimate) + exponent, 1 - maxExponent) - fractionBits;
  const scaled = Math.abs(estimate) * powerOfTwo(exponent - lastPlace);
  let units = Math.floor(scaled);
  if (scaled - units > 0.5) units++;
  else if (scaled - units === 0.5) {
    if (error === undefined) return undefined;
    if (error === 0 ? units % 2 === 1 : Math.sign(error) === Math.sign(estimate)) units++;
  }
  const rounded = units * powerOfTwo(lastPlace);
  return Math.sign(estimate) * (rounded < powerOfTwo(maxExponent + 1) ? rounded : Infinity);
}

const isSingle = (value: number): boolean => Math.fround(value) === value;

/** JavaScript's own result is the estimate when it rounds only once, which spares most of the bigint work. */
function shortcut(format: Format, a: number, c: number, b: number): number | undefined {
  const roundsOnce = c === 1 || b === 0 || (isSingle(a) && isSingle(c));
  const native = a * c + b;
  const size = Math.abs(native);
  return roundsOnce && size > 1e-200 && size < 1e200 ? round(format, native, 0) : undefined;
}

/** `a * c + b` of finite operands, rounded once to nearest even. */
export const roundedMultiplyAdd = (format: Format, a: number, c: number, b: number): number =>
  shortcut(format, a, c, b) ?? roundExactly(format, a, c, b);

function roundExactly(format: Format, a: number, c: number, b: number): number {
  const { significand, exponent } = exactMultiplyAdd(a, c, b);
  // An exact zero takes its sign by the same rules in JavaScript.
  if (significand === 0n) return a * c + b;
  const estimate = Number(significand);
  return (
    round(format, estimate, exponent) ??
    (round(format, estimate, exponent, Number(significand - BigInt(estimate))) as number)
  );
}
