import { unsupported } from "../outcome";
import type { Width } from "./register-bank";
import { hex } from "./registers";

export interface MemoryRange {
  readonly base: number;
  readonly size: number;
}

export const BYTE_TEXT = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** One range of little-endian memory. */
export class Memory {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  // Everything outside these offsets is zero, which keeps clearing and dumping cheap.
  private writtenFrom = Number.POSITIVE_INFINITY;
  private writtenTo = 0;

  constructor(readonly range: MemoryRange) {
    // Every access goes through the doubleword at its address, which may reach past the end.
    this.bytes = new Uint8Array(range.size + 8);
    this.view = new DataView(this.bytes.buffer);
  }

  read(address: bigint, width: Width): bigint {
    return BigInt.asUintN(width, this.view.getBigUint64(this.offsetOf(address, width / 8), true));
  }

  write(address: bigint, width: Width, value: bigint): void {
    const offset = this.offsetForWriting(address, width / 8);
    const beyond = (this.view.getBigUint64(offset, true) >> BigInt(width)) << BigInt(width);
    this.view.setBigUint64(offset, beyond | BigInt.asUintN(width, value), true);
  }

  /** Replaces the contents by `{address: hex bytes}`. */
  load(blocks: Readonly<Record<string, string>> = {}): void {
    if (this.writtenTo > 0) this.bytes.fill(0, this.writtenFrom, this.writtenTo);
    this.writtenFrom = Number.POSITIVE_INFINITY;
    this.writtenTo = 0;
    for (const address in blocks) {
      const text = blocks[address];
      const offset = this.offsetForWriting(BigInt(address), text.length / 2);
      for (let at = 0; at < text.length; at += 2) {
        this.bytes[offset + at / 2] = Number.parseInt(text.slice(at, at + 2), 16);
      }
    }
  }

  /** The runs of non-zero doublewords, or nothing if there are none. */
  dump(): Record<string, string> | undefined {
    let blocks: Record<string, string> | undefined;
    let address: string | undefined;
    if (this.writtenTo === 0) return undefined;
    for (let offset = this.writtenFrom - (this.writtenFrom % 8); offset < this.writtenTo; offset += 8) {
      if ((this.view.getInt32(offset) | this.view.getInt32(offset + 4)) === 0) {
        address = undefined;
        continue;
      }
      let text = "";
      for (let at = offset; at < offset + 8; at++) text += BYTE_TEXT[this.bytes[at]];
      address ??= hex(this.range.base + offset);
      blocks ??= {};
      blocks[address] = (blocks[address] ?? "") + text;
    }
    return blocks;
  }

  private offsetOf(address: bigint, size: number): number {
    const offset = Number(address) - this.range.base;
    if (offset < 0 || offset + size > this.range.size) throw unsupported("address", hex(address));
    return offset;
  }

  private offsetForWriting(address: bigint, size: number): number {
    const offset = this.offsetOf(address, size);
    this.writtenFrom = Math.min(this.writtenFrom, offset);
    this.writtenTo = Math.max(this.writtenTo, offset + size);
    return offset;
  }
}
