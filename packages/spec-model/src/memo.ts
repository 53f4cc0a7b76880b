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
