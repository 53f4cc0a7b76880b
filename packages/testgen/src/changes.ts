import { emptyState, hex, type RegisterName, type State } from "@svconform/spec-model";

function memoryBytes(blocks: State["memory"] = {}): Map<number, string> {
  const bytes = new Map<number, string>();
  for (const [address, text] of Object.entries(blocks)) {
    for (let at = 0; at < text.length; at += 2) bytes.set(Number(address) + at / 2, text.slice(at, at + 2));
  }
  return bytes;
}

/** Whole doublewords, so that a store reads as one value even if some of its bytes stay the same. */
function memoryChanges(before: State["memory"], after: State["memory"]): State["memory"] {
  const [old, now] = [memoryBytes(before), memoryBytes(after)];
  const doubleword = (bytes: Map<number, string>, address: number): string =>
    Array.from({ length: 8 }, (_, at) => bytes.get(address + at) ?? "00").join("");
  const addresses = new Set([...old.keys(), ...now.keys()].map((address) => address - (address % 8)));
  const changed = [...addresses].filter((address) => doubleword(old, address) !== doubleword(now, address));
  const blocks: Record<string, string> = {};
  let start = 0;
  for (const [place, address] of changed.sort((a, b) => a - b).entries()) {
    if (changed[place - 1] !== address - 8) start = address;
    blocks[hex(start)] = (blocks[hex(start)] ?? "") + doubleword(now, address);
  }
  return changed.length > 0 ? blocks : undefined;
}

/** What `after` has that differs from `before`: a vector's `expected`. */
export function changes(before: State, after: State): State {
  const changed = emptyState();
  for (const name of Object.keys(after) as (RegisterName | "memory")[]) {
    if (name !== "memory" && after[name] !== before[name]) changed[name] = after[name];
  }
  for (const name of Object.keys(before) as (RegisterName | "memory")[]) {
    if (name !== "memory" && after[name] === undefined && before[name] !== "0x0") changed[name] = "0x0";
  }
  const memory = (before.memory ?? after.memory) && memoryChanges(before.memory, after.memory);
  if (memory) changed.memory = memory;
  return changed;
}
