import { floatBits, hex, narrow, type Width } from "@svconform/spec-model";

/** A 32-bit integer hash. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Small enough that the longest sum of products stays exact at each width. */
const LARGEST_FLOAT = { 64: 255, 32: 255, 16: 15, 8: 0 } as const;

function packedFloat(value: number, width: Width): bigint {
  return width === 64 ? floatBits(value) : narrow(width as 32 | 16, floatBits(value));
}

/** The values in registers and memory. Seed 0, to which it shrinks, counts 1, 2, 3 for easy reading. */
export class Data {
  private count = 0;

  constructor(private readonly seed: number) {}

  word(): number {
    this.count++;
    return this.seed === 0 ? this.count : mix(mix(this.seed) + this.count);
  }

  below(limit: number): number {
    return this.word() % limit;
  }

  /** A full-width value in `hex` form. */
  register(): string {
    if (this.seed === 0) return hex(this.word());
    return hex(this.word() || 1) + this.word().toString(16).padStart(8, "0");
  }

  /** A whole number other than zero, so that results are exact and do not judge a device's rounding. */
  float(width: Width, largest: number = LARGEST_FLOAT[width]): bigint {
    const magnitude = 1 + this.below(largest);
    return packedFloat(this.seed !== 0 && this.below(2) === 1 ? -magnitude : magnitude, width);
  }
}
