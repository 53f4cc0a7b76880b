/** The width of an IEEE 754 binary format. An FPR holds a value of any of them in double format. */
export type Precision = 64 | 32 | 16;

export interface Format {
  readonly fractionBits: number;
  /** Also the bias. The least exponent of a normal number is `1 - maxExponent`. */
  readonly maxExponent: number;
}

export const FORMATS: Readonly<Record<Precision, Format>> = {
  64: { fractionBits: 52, maxExponent: 1023 },
  32: { fractionBits: 23, maxExponent: 127 },
  16: { fractionBits: 10, maxExponent: 15 },
};

export const SIGN_BIT = 1n << 63n;

const asDouble = new Float64Array(1);
const asBits = new BigUint64Array(asDouble.buffer);
const scratch = new DataView(asDouble.buffer);

export function floatBits(value: number): bigint {
  asDouble[0] = value;
  return asBits[0];
}

/** A NaN's payload does not survive in a JavaScript number: keep the bits if it matters. */
export function floatValue(bits: bigint): number {
  asBits[0] = bits;
  return asDouble[0];
}

/** The unbiased exponent field: floor(log2 |value|), or -1023 for zero and subnormals. */
export function exponentOf(value: number): number {
  scratch.setFloat64(0, value);
  return ((scratch.getUint16(0) >> 4) & 0x7ff) - 1023;
}

const LEAST_POWER = -1074;
const POWERS_OF_TWO: number[] = [];
for (let power = Number.MIN_VALUE; power < Infinity; power *= 2) POWERS_OF_TWO.push(power);

/** Exact, which the language does not promise of `2 ** n`; 0 or Infinity outside the range of a double. */
export const powerOfTwo = (exponent: number): number =>
  exponent < LEAST_POWER ? 0 : (POWERS_OF_TWO[exponent - LEAST_POWER] ?? Infinity);
