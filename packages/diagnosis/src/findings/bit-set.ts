function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A set of small numbers. A million vectors cost each trait 125 kB. */
export class BitSet {
  constructor(private words: Int32Array = new Int32Array(1)) {}

  add(member: number): void {
    const at = member >>> 5;
    if (at >= this.words.length) {
      const grown = new Int32Array(2 * at);
      grown.set(this.words);
      this.words = grown;
    }
    this.words[at] |= 1 << member;
  }

  has(member: number): boolean {
    return (((this.words[member >>> 5] ?? 0) >>> member) & 1) === 1;
  }

  and({ words }: BitSet): BitSet {
    return new BitSet(this.words.slice(0, words.length).map((word, at) => word & words[at]));
  }

  without({ words }: BitSet): BitSet {
    return new BitSet(this.words.map((word, at) => word & ~(words[at] ?? 0)));
  }

  /** How many members it shares with another. */
  overlap({ words }: BitSet): number {
    let count = 0;
    for (let at = Math.min(words.length, this.words.length) - 1; at >= 0; at--) {
      count += countBits(this.words[at] & words[at]);
    }
    return count;
  }

  get size(): number {
    return this.overlap(this);
  }
}
