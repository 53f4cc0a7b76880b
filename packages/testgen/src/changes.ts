import { emptyState, findRegister, hex, type RegisterName, type State } from "@svconform/spec-model";

const ZEROS = "0".repeat(16);

/** The hex bytes of each aligned doubleword that the blocks reach. */
function doublewords(blocks: State["memory"] = {}): Map<bigint, string> {
  const found = new Map<bigint, string>();
  for (const [start, text] of Object.entries(blocks)) {
    for (let at = 0, address = BigInt(start); at < text.length; ) {
      const [first, skipped] = [address & ~7n, Number(address & 7n)];
      const piece = text.slice(at, at + 16 - 2 * skipped);
      const old = found.get(first) ?? ZEROS;
      found.set(first, old.slice(0, 2 * skipped) + piece + old.slice(2 * skipped + piece.length));
      at += piece.length;
      address += BigInt(piece.length / 2);
    }
  }
  return found;
}

/** Whole doublewords, so that a store reads as one value even if some of its bytes stay the same. */
function memoryChanges(before: State["memory"], after: State["memory"]): State["memory"] {
  const [old, now] = [doublewords(before), doublewords(after)];
  const addresses = new Set([...old.keys(), ...now.keys()]);
  const changed = [...addresses].filter(
    (address) => (old.get(address) ?? ZEROS) !== (now.get(address) ?? ZEROS),
  );
  const blocks: Record<string, string> = {};
  let start = "";
  for (const [place, address] of changed.sort((a, b) => Number(a - b)).entries()) {
    if (changed[place - 1] !== address - 8n) start = hex(address);
    blocks[start] = (blocks[start] ?? "") + (now.get(address) ?? ZEROS);
  }
  return changed.length > 0 ? blocks : undefined;
}

/** The registers and memory of `after` that differ from `before`: a vector's `expected`. */
export function changes(before: State, after: State): State {
  const changed = emptyState();
  for (const name of Object.keys(after) as RegisterName[]) {
    if (findRegister(name) && after[name] !== before[name]) changed[name] = after[name];
  }
  for (const name of Object.keys(before) as (RegisterName | "memory")[]) {
    if (name !== "memory" && after[name] === undefined && before[name] !== "0x0") changed[name] = "0x0";
  }
  const memory = (before.memory ?? after.memory) && memoryChanges(before.memory, after.memory);
  if (memory) changed.memory = memory;
  return changed;
}
