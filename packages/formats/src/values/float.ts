import { described, FormatError } from "../format-error";
import { numeral, parseBits } from "./integer";

/** An exponent has three digits at most, so that hex without its 0x, such as 3e00000000000000, is no float. */
const FLOAT = /^[-+]?((\d+\.\d*|\.\d+)(e[-+]?\d{1,3})?|\d+e[-+]?\d{1,3})$/;
const INFINITY = /^[-+]?\.?inf(inity)?$/;
const DEFAULT_NAN = 0x7ff8_0000_0000_0000n;
/** Below this, a bit pattern is a subnormal number, which nobody writes in decimal. */
const SMALLEST_NORMAL_BITS = 2 ** 52;

const bitsOf = (value: number): bigint => new BigUint64Array(Float64Array.of(value).buffer)[0];

/** An FPR's bits, from a bit pattern or from a number such as `1.5`, `-0.0` or `.inf`. */
export function parseFloatBits(value: unknown, smallIntegersAreBits: boolean): bigint {
  const text = numeral(value);
  if (text === ".nan" || text === "nan") return DEFAULT_NAN;
  if (INFINITY.test(text)) return bitsOf(text.startsWith("-") ? -Infinity : Infinity);
  const number = Number(text);
  if (FLOAT.test(text)) {
    const vanished = number === 0 && /^[^e]*[1-9]/.test(text);
    if (vanished || !Number.isFinite(number))
      throw new FormatError(`${text} is outside the range of a double`);
    return bitsOf(number);
  }
  const isSmall = /^[-+]?\d+$/.test(text) && Math.abs(number) < SMALLEST_NORMAL_BITS && !Object.is(number, 0);
  if (isSmall && !smallIntegersAreBits) {
    throw new FormatError(
      `${described(value)} is ambiguous: write ${text}.0 for the number, or 0x… for the bits`,
    );
  }
  return parseBits(value, 64);
}
