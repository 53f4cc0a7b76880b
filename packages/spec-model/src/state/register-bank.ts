import { undefinedBehaviour } from "../outcome";
import { REGISTER_COUNT } from "./registers";

/** The element widths in bits, in the order of their two-bit codes. */
export const WIDTHS = [64, 32, 16, 8] as const;
export type Width = (typeof WIDTHS)[number];

export function readLittleEndian(view: DataView, at: number, width: Width): bigint {
  if (width === 64) return view.getBigUint64(at, true);
  if (width === 32) return BigInt(view.getUint32(at, true));
  return BigInt(width === 16 ? view.getUint16(at, true) : view.getUint8(at));
}

export function writeLittleEndian(view: DataView, at: number, width: Width, value: bigint): void {
  if (width === 64) view.setBigUint64(at, value, true);
  else if (width === 32) view.setUint32(at, Number(BigInt.asUintN(32, value)), true);
  else if (width === 16) view.setUint16(at, Number(BigInt.asUintN(16, value)), true);
  else view.setUint8(at, Number(BigInt.asUintN(8, value)));
}

/** The register that holds an element of the vector that starts at `base`. */
export const registerOf = (base: number, element: number, width: Width): number =>
  base + Math.floor((element * width) / 64);

export function checkRegister(number: number): number {
  if (number >= REGISTER_COUNT) throw undefinedBehaviour("past-last-register", `register ${number}`);
  return number;
}

/** The GPRs or the FPRs, as one array of bytes: elements fill a register from its low end and run on. */
export class RegisterBank {
  readonly bytes = new Uint8Array(8 * REGISTER_COUNT);
  private readonly view = new DataView(this.bytes.buffer);

  get(register: number): bigint {
    return this.view.getBigUint64(8 * register, true);
  }

  set(register: number, value: bigint): void {
    this.view.setBigUint64(8 * register, value, true);
  }

  isZero(register: number): boolean {
    return (this.view.getInt32(8 * register) | this.view.getInt32(8 * register + 4)) === 0;
  }

  getElement(base: number, element: number, width: Width): bigint {
    checkRegister(registerOf(base, element, width));
    return readLittleEndian(this.view, 8 * base + (element * width) / 8, width);
  }

  setElement(base: number, element: number, width: Width, value: bigint): void {
    checkRegister(registerOf(base, element, width));
    writeLittleEndian(this.view, 8 * base + (element * width) / 8, width, value);
  }
}
