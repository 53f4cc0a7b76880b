import {
  decodeShape,
  decodeSvstate,
  floatValue,
  hex,
  hexWord,
  Refusal,
  scheduleKind,
  widen,
} from "@svconform/spec-model";
import { type Cell, crBits, fileOf } from "./cell";

export function floatText(bits: bigint, width: number): string {
  const value = floatValue(width === 32 || width === 16 ? widen(width, bits) : bits);
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A value in hex, with its meaning if it is a float or a CR Field. */
export function valueText(cell: Cell, value: bigint, isFloat: boolean = fileOf(cell) === "fpr"): string {
  if (isFloat) return `${hex(value)} (${floatText(value, cell.width)})`;
  const isField = fileOf(cell) === "cr" && cell.width > 1 && value !== 0n;
  return isField ? `${hex(value)} (${crBits(value).join(" ")})` : hex(value);
}

/** The fields of SVSTATE or an SVSHAPE. Nothing else has any. */
export function fieldsOf(cell: Cell, value: bigint): Record<string, number> {
  if (fileOf(cell) === "svstate") return decodeSvstate(value);
  return fileOf(cell) === "svshape" ? decodeShape(Number(value)) : {};
}

const BIT_FIELDS = new Map([
  ["SVme", 5],
  ["invxyz", 3],
]);

export function fieldText(name: string, value: number): string {
  const bits = BIT_FIELDS.get(name);
  return bits ? `0b${value.toString(2).padStart(bits, "0")}` : String(value);
}

/** The fields that are not zero, as in `maxvl=3 vl=3`. */
export const fieldsText = (fields: Record<string, number>): string =>
  Object.entries(fields)
    .filter(([, value]) => value !== 0)
    .map(([name, value]) => `${name}=${fieldText(name, value)}`)
    .join(" ");

export function scheduleName(word: number): string {
  try {
    return scheduleKind(word);
  } catch (error) {
    if (error instanceof Refusal) return "reserved";
    throw error;
  }
}

/** As in `0x08101000 (matrix: x=2 y=1 permute=2)`. */
export const shapeText = (word: number): string =>
  `${hexWord(word)} (${[scheduleName(word), fieldsText(decodeShape(word))].filter(Boolean).join(": ")})`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
