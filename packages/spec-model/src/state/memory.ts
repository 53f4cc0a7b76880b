import { unsupported } from "../outcome";
import { byteAt, sixteenDigits } from "./hex-digits";
import { DOUBLEWORD, type Width } from "./register-bank";
import { hex } from "./registers";

export interface MemoryRange {
  readonly base: number;
  readonly size: number;
}

const PAGE_BYTES = 64;
const IN_PAGE = BigInt(PAGE_BYTES - 1);

const after = (address: bigint, bytes: number): bigint => (address + BigInt(bytes)) & DOUBLEWORD;
const crossesPage = (address: bigint, width: Width): boolean =>
  Number(address & IN_PAGE) + width / 8 > PAGE_BYTES;

/** Little-endian memory at any 64-bit address. What was never written is zero. */
export class Memory {
  /** For the address of each page that is in use, its place in `bytes`. */
  private readonly pages = new Map<bigint, number>();
  /** Longer than its pages, so that a whole doubleword can be read at any place. */
  private bytes = new DataView(new ArrayBuffer(2 * PAGE_BYTES));

  /** With a `range`, an access outside it is refused. */
  constructor(readonly range?: MemoryRange) {}

  read(address: bigint, width: Width): bigint {
    this.checkRange(address, width / 8);
    return this.get(address, width);
  }

  write(address: bigint, width: Width, value: bigint): void {
    this.checkRange(address, width / 8);
    this.set(address, width, value);
  }

  /** Replaces the contents by `{address: hex bytes}`. */
  load(blocks: Readonly<Record<string, string>> = {}): void {
    if (this.pages.size > 0) this.pages.clear();
    for (const start in blocks) {
      const [first, digits] = [BigInt(start), blocks[start]];
      this.checkRange(first, digits.length / 2);
      for (let done = 0; 2 * done < digits.length; ) {
        let place = this.placeOf(after(first, done));
        do this.bytes.setUint8(place++, byteAt(digits, 2 * done++));
        while (place % PAGE_BYTES !== 0 && 2 * done < digits.length);
      }
    }
  }

  /** The runs of non-zero doublewords, or nothing if there are none. */
  dump(): Record<string, string> | undefined {
    if (this.pages.size === 0) return undefined;
    let blocks: Record<string, string> | undefined;
    let start: string | undefined;
    let nextPage = 0n;
    for (const [page, place] of [...this.pages].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (page !== nextPage) start = undefined;
      nextPage = page + BigInt(PAGE_BYTES);
      for (let at = 0; at < PAGE_BYTES; at += 8) {
        const [first, second] = [this.bytes.getInt32(place + at), this.bytes.getInt32(place + at + 4)];
        if ((first | second) === 0) start = undefined;
        else {
          blocks ??= {};
          start ??= hex(page + BigInt(at));
          blocks[start] = (blocks[start] ?? "") + sixteenDigits(first, second);
        }
      }
    }
    return blocks;
  }

  private get(address: bigint, width: Width): bigint {
    if (crossesPage(address, width)) {
      const half = (width / 2) as Width;
      return this.get(address, half) | (this.get(after(address, half / 8), half) << BigInt(half));
    }
    const place = this.placeOf(address);
    return BigInt.asUintN(width, this.bytes.getBigUint64(place, true));
  }

  private set(address: bigint, width: Width, value: bigint): void {
    if (crossesPage(address, width)) {
      const half = (width / 2) as Width;
      this.set(address, half, value);
      this.set(after(address, half / 8), half, value >> BigInt(half));
      return;
    }
    const place = this.placeOf(address);
    const old = this.bytes.getBigUint64(place, true);
    this.bytes.setBigUint64(place, old ^ BigInt.asUintN(width, old ^ value), true);
  }

  /** Where a byte lies in `bytes`, which may have to be replaced by a longer one. */
  private placeOf(address: bigint): number {
    const page = address & ~IN_PAGE;
    return (this.pages.get(page) ?? this.addPage(page)) + Number(address & IN_PAGE);
  }

  private addPage(page: bigint): number {
    const place = this.pages.size * PAGE_BYTES;
    if (place + PAGE_BYTES === this.bytes.byteLength) {
      const longer = new Uint8Array(2 * this.bytes.byteLength);
      longer.set(new Uint8Array(this.bytes.buffer));
      this.bytes = new DataView(longer.buffer);
    }
    for (let at = 0; at < PAGE_BYTES; at += 4) this.bytes.setInt32(place + at, 0);
    this.pages.set(page, place);
    return place;
  }

  private checkRange(address: bigint, bytes: number): void {
    if (!this.range) return;
    const offset = Number(address) - this.range.base;
    if (offset < 0 || offset + bytes > this.range.size) throw unsupported("address", hex(address));
  }
}
