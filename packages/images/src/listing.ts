import { assemble, hex, hexWord } from "@svconform/spec-model";

const NOP = "ori 0,0,0";

/** Most of an image is the same few hundred instructions, so each is assembled once. */
const assembled = new Map<string, { words: number[]; asData: string }>();
const MOST_ASSEMBLED = 20_000;

const dataLine = (words: readonly number[], note: string): string =>
  `.long ${words.map(hexWord).join(", ")}\t# ${note}`;

function encodingOf(instruction: string): { words: number[]; asData: string } {
  let encoding = assembled.get(instruction);
  if (encoding) return encoding;
  const words = assemble(instruction);
  encoding = { words, asData: dataLine(words, instruction) };
  if (assembled.size > MOST_ASSEMBLED) assembled.clear();
  assembled.set(instruction, encoding);
  return encoding;
}

/** The branches that the harness uses: each one's word with no displacement, and the displacement's bits. */
const BRANCHES = {
  b: [0x4800_0000, 0x03ff_fffc],
  bl: [0x4800_0001, 0x03ff_fffc],
  beq: [0x4182_0000, 0xfffc],
  bne: [0x4082_0000, 0xfffc],
  bdnz: [0x4200_0000, 0xfffc],
} as const;

/** An image as it is written: its words and the GNU assembly for them, side by side. */
export class Listing {
  readonly lines: string[] = [];
  readonly labels = new Map<string, number>();
  private readonly words: number[] = [];
  private readonly branches: { index: number; label: string; bits: number }[] = [];
  private localLabels = 0;

  constructor(readonly origin: number) {}

  get address(): number {
    return this.origin + 4 * this.words.length;
  }

  comment(text: string): void {
    this.lines.push("", `# ${text}`);
  }

  label(name: string): void {
    this.labels.set(name, this.address);
    this.lines.push(`${name}:`);
  }

  /** A name for a label that stays out of the symbol table. */
  localLabel(hint: string): string {
    return `.L${hint}${++this.localLabels}`;
  }

  /** Standard instructions, written as both our assembler and GNU's take them. */
  emit(...instructions: string[]): void {
    for (const instruction of instructions) this.encoded(instruction, ...encodingOf(instruction).words);
  }

  /** An SVP64 instruction. GNU's assembler gets it as data. */
  emitSvp64(instruction: string): void {
    const { words, asData } = encodingOf(instruction);
    // Power ISA 3.1 lets no prefixed instruction cross a 64-byte boundary, and a core may inherit that.
    if (words.length > 1 && this.address % 64 === 60) this.emit(NOP);
    this.encoded(asData, ...words);
  }

  /** A line of GNU assembly with its words. */
  encoded(line: string, ...words: number[]): void {
    this.lines.push(`\t${line}`);
    this.words.push(...words);
  }

  data(words: readonly number[], note: string): void {
    this.encoded(dataLine(words, note), ...words);
  }

  doublewords(values: readonly bigint[]): void {
    const words = values.flatMap((value) => [Number(value & 0xffff_ffffn), Number(value >> 32n)]);
    this.encoded(`.quad ${values.map(hex).join(", ")}`, ...words);
  }

  branch(mnemonic: keyof typeof BRANCHES, label: string): void {
    const [word, bits] = BRANCHES[mnemonic];
    this.branches.push({ index: this.words.length, label, bits });
    this.encoded(`${mnemonic} ${label}`, word);
  }

  /** No-ops until `address + ahead` is a multiple of `boundary`. */
  align(boundary: number, ahead = 0): void {
    const count = ((boundary - ((this.address + ahead) % boundary)) % boundary) / 4;
    const [nop] = encodingOf(NOP).words;
    if (count > 0)
      this.encoded(`.fill ${count}, 4, ${hexWord(nop)}\t# nop`, ...Array<number>(count).fill(nop));
  }

  bytes(): Buffer {
    const words = [...this.words];
    for (const { index, label, bits } of this.branches) {
      const target = this.labels.get(label);
      if (target === undefined) throw new Error(`the harness has no label ${label}`);
      words[index] |= (target - this.origin - 4 * index) & bits;
    }
    const bytes = Buffer.alloc(4 * words.length);
    for (const [index, word] of words.entries()) bytes.writeUInt32LE(word >>> 0, 4 * index);
    return bytes;
  }
}

/** Instructions that put a constant in a GPR, and read no other register. */
export function constant(register: number, value: bigint | number): string[] {
  const bits = BigInt.asUintN(64, BigInt(value));
  if (bits < 0x8000n) return [`addi ${register},0,${bits}`];
  const or = (mnemonic: string, shift: bigint): string[] => {
    const half = (bits >> shift) & 0xffffn;
    return half === 0n ? [] : [`${mnemonic} ${register},${register},${hex(half)}`];
  };
  if (bits < 0x8000_0000n) return [`addis ${register},0,${hex(bits >> 16n)}`, ...or("ori", 0n)];
  return [
    `addis ${register},0,${BigInt.asIntN(16, bits >> 48n)}`,
    ...or("ori", 32n),
    `rldicr ${register},${register},32,31`,
    ...or("oris", 16n),
    ...or("ori", 0n),
  ];
}
