import { illegal } from "../outcome";
import { hexAt, storeHex } from "./hex-digits";
import { REGISTER_COUNT } from "./registers";

/** The element widths in bits, in the order of their two-bit codes. */
export const WIDTHS = [64, 32, 16, 8] as const;
export type Width = (typeof WIDTHS)[number];

export const DOUBLEWORD = 0xffff_ffff_ffff_ffffn;
const ONES = { 32: 0xffff_ffffn, 16: 0xffffn, 8: 0xffn };

/** The register that holds an element of the vector that starts at `base`. */
export const registerOf = (base: number, element: number, width: Width): number =>
  base + ((element * width) >> 6);

/** How far an element lies above the least significant bit of its register. */
export const shiftOf = (element: number, width: Width): number => (element * width) % 64;

export function checkRegister(number: number): number {
  if (number >= REGISTER_COUNT) throw illegal("past-last-register", `register ${number}`);
  return number;
}

/** The GPRs or the FPRs. Elements fill a register from its low end and run on into the next. */
export class RegisterBank {
  private readonly values = new BigUint64Array(REGISTER_COUNT);
  private readonly halves = new Int32Array(this.values.buffer);
  /** The text that each register was loaded from, until it is written. Most never are. */
  private readonly texts: (string | undefined)[] = new Array(REGISTER_COUNT).fill(undefined);

  get(register: number): bigint {
    return this.values[register];
  }

  set(register: number, value: bigint): void {
    this.values[register] = value;
    this.texts[register] = undefined;
  }

  getElement(base: number, element: number, width: Width): bigint {
    const value = this.get(checkRegister(registerOf(base, element, width)));
    return width === 64 ? value : (value >> BigInt(shiftOf(element, width))) & ONES[width];
  }

  setElement(base: number, element: number, width: Width, value: bigint): void {
    const register = checkRegister(registerOf(base, element, width));
    if (width === 64) this.set(register, value);
    else {
      const shift = BigInt(shiftOf(element, width));
      const rest = this.get(register) & ~(ONES[width] << shift);
      this.set(register, rest | ((value & ONES[width]) << shift));
    }
  }

  /** In `hex` form, or nothing for zero. */
  getText(register: number): string | undefined {
    if ((this.halves[2 * register] | this.halves[2 * register + 1]) === 0) return undefined;
    return this.texts[register] ?? hexAt(this.halves, register);
  }

  setText(register: number, text: string): void {
    if (storeHex(this.halves, register, text)) this.texts[register] = text;
    else this.set(register, BigInt(text));
  }

  clear(): void {
    this.halves.fill(0);
  }

  get all(): ArrayLike<bigint> {
    return this.values;
  }
}
