import { findRegister, hex, REGISTERS, type Register, type State } from "@svconform/spec-model";
import { described, FormatError, isMapping, under } from "../format-error";
import { quoted } from "../text/printable";
import { didYouMean } from "../text/suggest";
import { parseFloatBits } from "./float";
import { parseBits } from "./integer";
import { isPlainMemory, normaliseMemory } from "./memory";

/** Who spelled a state. `f1: 2` from a program is a bit pattern; from a person it might mean 2.0. */
export type Author = "person" | "program";

const PLAIN_HEX = /^0x(?:0|[1-9a-f][\da-f]*)$/;

/** Power registers that a simulator is likely to have, and that are no part of a state. */
const NOT_COMPARED =
  /^(xer|so|ov|ca|ov32|ca32|fpscr|vscr|vrsave|lr|svlr|tar|msr|h?srr[01]|svsrr0|dar|dsisr|dec|tb|pvr|(?:sprg|vs?r|vs?)\d+)$/i;

const isPlainHex = (value: unknown, bits: number): value is string =>
  typeof value === "string" && value.length <= 2 + bits / 4 && PLAIN_HEX.test(value);

/** Any spelling of an integer that fits, in `hex` form. */
export const normaliseHex = (value: unknown, bits: number): string =>
  isPlainHex(value, bits) ? value : hex(parseBits(value, bits));

function registerNamed(key: string): Register {
  const register = REGISTERS.get(key.toLowerCase());
  if (register) return register;
  if (NOT_COMPARED.test(key)) {
    throw new FormatError(`${key.toUpperCase()} is not compared: leave ${quoted(key)} out`, [], key);
  }
  if (key === "trap")
    throw new FormatError('"trap" is no register: put it one level up, beside "id"', [], key);
  const [, prefix] = /^(r|f|cr|svshape)[1-9]\d*$/.exec(key.toLowerCase()) ?? [];
  const last = [...REGISTERS.keys()].findLast((name) => name.replace(/\d+$/, "") === prefix);
  const hint = last ? `; the last is ${last}` : didYouMean(key, [...REGISTERS.keys(), "memory"]);
  throw new FormatError(`unknown register ${quoted(key)}${hint}`, [], key);
}

function respell(raw: Record<string, unknown>, author: Author): State {
  const state: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(raw)) {
    const register = key.toLowerCase() === "memory" ? undefined : registerNamed(key);
    const name = register?.name ?? "memory";
    if (name in state) throw new FormatError(`duplicate key: ${name} is given twice`, [], key);
    try {
      if (!register) state[name] = normaliseMemory(value);
      else if (register.file !== "fpr" || isPlainHex(value, 64))
        state[name] = normaliseHex(value, register.bits);
      else state[name] = hex(parseFloatBits(value, author === "program"));
    } catch (error) {
      throw under([key], error);
    }
  }
  return state as State;
}

/** A state in any accepted spelling, in the one spelling of `State`. One that needs no change is not copied. */
export function normaliseState(raw: unknown, author: Author = "program"): State {
  if (!isMapping(raw)) throw new FormatError(`must map registers to values, not be ${described(raw)}`);
  for (const key in raw) {
    const register = findRegister(key);
    const isPlain = register
      ? isPlainHex(raw[key], register.bits)
      : key === "memory" && isPlainMemory(raw[key]);
    if (!isPlain) return respell(raw, author);
  }
  return raw as State;
}
