/** Remembers the results of a pure function. It forgets all when full, so that random input cannot grow it. */
export function memoize<Key, Value>(compute: (key: Key) => Value, capacity = 1 << 13): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size === capacity) known.clear();
      known.set(key, value);
    }
    return value;
  };
}

/** Few, as a result that stays long is moved to the old heap, which costs more than working it out again. */
const SLOT_BITS = 8;

/** The same for a function of one or two 32-bit words. A result takes the place of an earlier one with the same hash. */
export function memoizeWords<Value>(
  compute: (first: number, second: number) => Value,
): (first: number, second?: number) => Value {
  const keys = new Uint32Array(2 << SLOT_BITS);
  const values = new Array<Value | undefined>(1 << SLOT_BITS).fill(undefined);
  return (first, second = 0) => {
    const slot = Math.imul(first + Math.imul(second, 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS);
    const known = values[slot];
    if (known !== undefined && keys[2 * slot] === first && keys[2 * slot + 1] === second) return known;
    const value = compute(first, second);
    keys[2 * slot] = first;
    keys[2 * slot + 1] = second;
    values[slot] = value;
    return value;
  };
}
