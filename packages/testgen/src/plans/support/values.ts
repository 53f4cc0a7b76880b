import {
  CR_BASES,
  DATA_MEMORY,
  floatBits,
  hex,
  type Readings,
  range,
  type State,
  type Width,
} from "@svconform/spec-model";
import { Dice } from "../../data/dice";

const numbered = (prefix: string, first: number, values: readonly (bigint | number)[]): State =>
  Object.fromEntries(
    values.map((value, at) => [`${prefix}${first + at}`, hex(BigInt.asUintN(64, BigInt(value)))]),
  );

export const gprs = (first: number, values: readonly (bigint | number)[]): State =>
  numbered("r", first, values);
export const crFields = (first: number, values: readonly number[]): State => numbered("cr", first, values);
export const fprBits = (first: number, values: readonly bigint[]): State => numbered("f", first, values);
export const floats = (first: number, values: readonly number[]): State =>
  fprBits(first, values.map(floatBits));

/** Elements of `width` bits, in the GPRs from `first` on. */
export function packed(first: number, width: Width, values: readonly number[]): State {
  const perRegister = 64 / width;
  return gprs(
    first,
    range(0, values.length, perRegister).map((start) =>
      values
        .slice(start, start + perRegister)
        .reduceRight((bits, value) => (bits << BigInt(width)) | BigInt(value), 0n),
    ),
  );
}

/** An address with room on both sides. */
export const MIDDLE = DATA_MEMORY.base + 0x100;

/** `count` different multiples of 8, in no order. */
export const offsets = (count: number): number[] =>
  new Dice(`offsets ${count}`).shuffled(range(0, 8 * count, 8));

export const addresses = (first: number, count: number): State =>
  gprs(
    first,
    offsets(count).map((offset) => MIDDLE + offset),
  );

/** The numbers below `count`, in no order. */
export const permutation = (count: number, seed = ""): number[] =>
  new Dice(`permutation ${count} ${seed}`).shuffled(range(0, count));

/** CR Fields for a predicate: `bit` follows `mask`, and the other three bits do not. */
export function crPredicate(readings: Readings, bit: number, mask: bigint | number, count: number): State {
  const dice = new Dice(`predicate ${bit} ${mask}`);
  const field = (k: number): number => {
    const isSet = ((BigInt(mask) >> BigInt(k)) & 1n) === 1n;
    const others = (k < 2 ? (isSet ? 0 : 15) : dice.below(16)) & ~bit;
    return isSet ? others | bit : others;
  };
  return crFields(CR_BASES[readings["cr-base"]].predicates, range(0, count).map(field));
}
