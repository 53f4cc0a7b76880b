import { exponentOf, type Format, powerOfTwo } from "./format";

/** The real number `significand * 2^exponent`. Sums and products of these lose nothing. */
export interface Exact {
  readonly significand: bigint;
  readonly exponent: number;
}

/** `value` must be finite. */
export function exact(value: number): Exact {
  const exponent = exponentOf(value) - 52;
  // In two steps, because 2^exponent itself can be too small for a double.
  return { significand: BigInt((value / powerOfTwo(exponent + 52)) * powerOfTwo(52)), exponent };
}

export const product = (a: Exact, b: Exact): Exact => ({
  significand: a.significand * b.significand,
  exponent: a.exponent + b.exponent,
});

/** A term this many places below the other can only break a tie, and does so alike from any further down. */
const WIDEST_GAP = 200;

/** Exact as far as any rounding can tell, for terms of up to 106 bits. */
export function sum(a: Exact, b: Exact): Exact {
  if (a.significand === 0n) return b;
  if (b.significand === 0n) return a;
  if (a.exponent < b.exponent) return sum(b, a);
  const gap = Math.min(a.exponent - b.exponent, WIDEST_GAP);
  return { significand: (a.significand << BigInt(gap)) + b.significand, exponent: a.exponent - gap };
}

/** The nearest value of the format, ties to even, with gradual underflow and overflow to infinity. */
export function round({ significand, exponent }: Exact, { fractionBits, maxExponent }: Format): number {
  const sign = significand < 0n ? -1 : 1;
  const magnitude = sign < 0 ? -significand : significand;
  const estimate = Number(magnitude);
  const lastPlace = Math.max(exponentOf(estimate) + exponent, 1 - maxExponent) - fractionBits;
  const scaled = estimate * powerOfTwo(exponent - lastPlace);
  let units = Math.floor(scaled);
  if (scaled - units === 0.5) {
    // The estimate was itself rounded to 53 bits, so only the exact value can say whether this is a tie.
    const excess = magnitude - BigInt(estimate);
    if (excess > 0n || (excess === 0n && units % 2 === 1)) units++;
  } else if (scaled - units > 0.5) units++;
  const rounded = units * powerOfTwo(lastPlace);
  return sign * (rounded < powerOfTwo(maxExponent + 1) ? rounded : Infinity);
}
