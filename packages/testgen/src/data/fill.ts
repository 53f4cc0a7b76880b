import { emptyState, floatBits, hex, narrow, REGISTERS, range, type State } from "@svconform/spec-model";
import { littleEndian } from "./bytes";
import { Dice } from "./dice";
import type { Content, Places } from "./places";

/** No compare gives one of these, so a CR Field that should have been written always shows it. */
export const CR_VALUES = [1, 3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15];

const BYTES = range(1, 256);

/** Whole numbers of either sign, from 2 to `limit`, and all different for as long as that is possible. */
function wholeNumbers(dice: Dice, limit: number): () => number {
  const used = new Set<number>();
  return () => {
    if (used.size === 2 * (limit - 1)) used.clear();
    for (;;) {
      const value = (2 + dice.below(limit - 1)) * (dice.below(2) ? 1 : -1);
      if (used.has(value)) continue;
      used.add(value);
      return value;
    }
  };
}

/**
 * `given`, with data in each of the places that it leaves open. Integers have no zero byte, and their bytes
 * differ, so that elements differ at any width. Floats are whole numbers up to `floatLimit`.
 */
export function fill(given: State, places: Places, seed: string, floatLimit: number): State {
  const dice = new Dice(seed);
  const [byte, crField, whole] = [dice.dealer(BYTES), dice.dealer(CR_VALUES), wholeNumbers(dice, floatLimit)];
  const doubleword = (content: Content): bigint => {
    if (content === 64) return floatBits(whole());
    const width = content === "bits" ? 8 : content;
    const element = (): bigint => (content === "bits" ? BigInt(byte()) : narrow(content, floatBits(whole())));
    return range(0, 64 / width).reduce((bits) => (bits << BigInt(width)) | element(), 0n);
  };

  const state = emptyState();
  const named = new Set([...Object.keys(given), ...places.keys()]);
  const registers = [...named].flatMap((name) => REGISTERS.get(`${name}`) ?? []);
  for (const { name, file } of registers.sort((a, b) => a.place - b.place)) {
    const content = places.get(name);
    if (given[name] !== undefined) state[name] = given[name];
    else if (content) state[name] = hex(file === "cr" ? crField() : doubleword(content));
  }
  const addresses = [...places.keys()].filter((place) => typeof place === "number").sort((a, b) => a - b);
  if (given.memory) return Object.assign(state, { memory: given.memory });
  let start = 0;
  for (const address of addresses) {
    if (!places.has(address - 8)) start = address;
    state.memory ??= {};
    state.memory[hex(start)] =
      (state.memory[hex(start)] ?? "") + littleEndian(doubleword(places.get(address) ?? "bits"));
  }
  return state;
}
