/** A number that depends on the text alone (FNV-1a), so that a vector's data never shifts when others are added. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (const character of text) value = Math.imul(value ^ character.charCodeAt(0), 0x01000193);
  return (value ^ (value >>> 15)) >>> 0;
}

/** Repeatable choices. The generator is ours because a library's may change, and with it the whole suite. */
export class Dice {
  private state: number;

  constructor(seed: string) {
    this.state = hash(seed) || 1;
  }

  /** From 0 to `limit` - 1, by Marsaglia's xorshift. */
  below(limit: number): number {
    // The first remainder changes nothing, but keeps the number small, and so quick to divide.
    return ((this.next() % limit) * 2 ** 21 + (this.next() >>> 11)) % limit;
  }

  private next(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return this.state >>> 0;
  }

  shuffled<T>(values: readonly T[]): T[] {
    const rest = [...values];
    return values.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** Deals out `values` in a shuffled order, and repeats none before all have come up. */
  dealer<T>(values: readonly T[]): () => T {
    let deck: T[] = [];
    return () => {
      if (deck.length === 0) deck = this.shuffled(values);
      return deck.pop() as T;
    };
  }
}
