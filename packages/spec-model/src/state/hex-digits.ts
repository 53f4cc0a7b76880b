// Between hex text and plain numbers. Going through a bigint would take longer than most programs do.

const DIGIT_VALUES = new Int8Array(128).fill(-1);
for (let digit = 0; digit < 16; digit++) DIGIT_VALUES[digit.toString(16).charCodeAt(0)] = digit;

/** Which half of a doubleword comes first depends on the host. */
const LOW_HALF = new Int32Array(BigUint64Array.of(1n).buffer).indexOf(1);

/** The value of a lower-case hex digit, or -1. */
const digitAt = (text: string, at: number): number => DIGIT_VALUES[text.charCodeAt(at)] ?? -1;

/** Stores a doubleword in `hex` form. False for any other text. */
export function storeHex(halves: Int32Array, place: number, text: string): boolean {
  if (text.length > 18 || text[0] !== "0" || text[1] !== "x" || digitAt(text, 2) < 1) return false;
  let high = 0;
  let low = 0;
  for (let at = 2; at < text.length; at++) {
    const digit = digitAt(text, at);
    if (digit < 0) return false;
    high = (high << 4) | (low >>> 28);
    low = (low << 4) | digit;
  }
  halves[2 * place + LOW_HALF] = low;
  halves[2 * place + 1 - LOW_HALF] = high;
  return true;
}

/** The byte that the two digits from `at` on spell, in either case. */
export function byteAt(digits: string, at: number): number {
  const byte = (digitAt(digits, at) << 4) | digitAt(digits, at + 1);
  return byte >= 0 ? byte : Number(BigInt(`0x${digits.slice(at, at + 2)}`));
}

const DIGIT_CODES = Array.from("0123456789abcdef", (digit) => digit.charCodeAt(0));
const codes = new Array<number>(16).fill(0);

/** Two 32-bit words, with all their leading zeros. */
export function sixteenDigits(first: number, second: number): string {
  for (let at = 0; at < 8; at++) {
    codes[at] = DIGIT_CODES[(first >>> (28 - 4 * at)) & 15];
    codes[at + 8] = DIGIT_CODES[(second >>> (28 - 4 * at)) & 15];
  }
  return String.fromCharCode(...codes);
}

/** The inverse of `storeHex`, for a doubleword that is not zero. */
export function hexAt(halves: Int32Array, place: number): string {
  const high = halves[2 * place + 1 - LOW_HALF];
  const low = halves[2 * place + LOW_HALF];
  const leadingZeros = (high ? Math.clz32(high) : 32 + Math.clz32(low)) >> 2;
  return `0x${sixteenDigits(high, low).slice(leadingZeros)}`;
}
