import fc from "fast-check";

// Values are exact: integers in units of 2^-2148, the product of two least subnormals.
const UNIT = 2148n;
const FRACTION_BITS = { 64: 52n, 32: 23n, 16: 10n };
export const WIDTHS = [64, 32, 16];

const signBit = (width) => 1n << BigInt(width - 1);
export const infinity = (width) => signBit(width) - (1n << FRACTION_BITS[width]);

/** The value of a packed encoding. Infinity counts as the next power of two, as rounding treats it. */
export function scaledValue(width, bits) {
  if (bits >= signBit(width)) return -scaledValue(width, bits - signBit(width));
  const fractionBits = FRACTION_BITS[width];
  const bias = infinity(width) >> (fractionBits + 1n);
  const biased = bits >> fractionBits;
  const fraction = BigInt.asUintN(Number(fractionBits), bits);
  const place = UNIT - bias - fractionBits;
  return biased === 0n ? fraction << (place + 1n) : (fraction + (1n << fractionBits)) << (place + biased);
}

export const times = (a, b) => (a * b) >> UNIT;

/** The encoding nearest to a non-zero value, by bisection: encodings are in the order of their values. */
export function nearest(width, value) {
  if (value < 0n) return signBit(width) | nearest(width, -value);
  let [below, above] = [0n, infinity(width)];
  while (above - below > 1n) {
    const middle = (below + above) / 2n;
    if (scaledValue(width, middle) <= value) below = middle;
    else above = middle;
  }
  const lean = 2n * value - scaledValue(width, below) - scaledValue(width, above);
  return lean > 0n || (lean === 0n && below % 2n === 1n) ? above : below;
}

/** Finite encodings, rich in what goes wrong: extreme exponents, and sparse or full fractions that make ties. */
export function finiteEncoding(width) {
  const fractionBits = FRACTION_BITS[width];
  const top = (infinity(width) >> fractionBits) - 1n;
  const near = (centre, reach) => fc.bigInt(centre - reach, centre + reach);
  const full = (1n << fractionBits) - 1n;
  const place = fc.bigInt(0n, fractionBits - 1n);
  const sparse = fc.array(place, { maxLength: 2 }).map((at) => at.reduce((bits, n) => bits | (1n << n), 0n));
  return fc
    .tuple(
      fc.bigInt(0n, 1n),
      fc.oneof(
        fc.bigInt(0n, top),
        near(top / 2n, fractionBits + 2n),
        near(top / 2n, 1n),
        near(1n, 1n),
        near(top - 1n, 1n),
      ),
      fc.oneof(
        fc.bigInt(0n, full),
        sparse,
        sparse.map((bits) => full ^ bits),
      ),
    )
    .map(([sign, biased, fraction]) => sign * signBit(width) + (biased << fractionBits) + fraction);
}
