import { EncodingError } from "../encoding/encoding-error";
import type { Field } from "../instructions/fields";
import { evaluate } from "./expression";
import type { Symbols } from "./symbols";
import { constant, UNKNOWN, type Value } from "./value";

const WANTED: Record<Field["kind"], string> = {
  gpr: "a GPR",
  fpr: "an FPR",
  cr: "a CR Field",
  "cr-bit": "a CR bit",
  number: "a number",
  displacement: "a number",
  spr: "an SPR",
  target: "a label or a distance in bytes",
};

/** Where the 16 bits of `@l` and its kin begin. An `a` after one allows for a low half that is added with its sign. */
const HALVES = new Map(
  Object.entries({ l: 0n, h: 16n, high: 16n, higher: 32n, highest: 48n }).flatMap(([name, shift]) => [
    [name, { shift, carry: 0n }],
    ...(shift > 0n ? [[`${name}a`, { shift, carry: 0x8000n }] as const] : []),
  ]),
);

/** An expression, perhaps cut to 16 bits by a suffix such as `@ha`. */
function withSuffix(text: string, symbols: Symbols, signed: boolean): Value | undefined {
  const suffix = /@(\w+)$/.exec(text);
  if (/@(toc|got|plt)/i.test(text)) throw new EncodingError(`only a linker knows the value of ${text}`);
  const value = evaluate(text.slice(0, suffix?.index), symbols.inOperand);
  if (!suffix || value?.kind !== "number")
    return suffix && value !== UNKNOWN && value?.kind !== "address" ? undefined : value;
  const half = HALVES.get(suffix[1].toLowerCase());
  if (!half) throw new EncodingError(`${suffix[0]} is not one of @${[...HALVES.keys()].join(" @")}`);
  return constant((signed ? BigInt.asIntN : BigInt.asUintN)(16, (value.number + half.carry) >> half.shift));
}

/** A small number in its usual spelling. Nearly every operand is one, and needs no evaluating. */
export function plainNumber(text: string): number | undefined {
  const number = Number(text) | 0;
  return `${number}` === text ? number : undefined;
}

/** The number that an operand stands for, or nothing while it rests on a symbol that has no value yet. */
export function parseOperand(
  text: string,
  { name, kind, signed }: Pick<Field, "name" | "kind" | "signed">,
  symbols: Symbols,
): bigint | undefined {
  const value = kind === "target" ? evaluate(text, symbols.inTarget) : withSuffix(text, symbols, signed);
  if (value === UNKNOWN) return undefined;
  if (value?.kind === "number" || value?.kind === kind) return value.number;
  if (value?.kind !== "address") throw new EncodingError(`${name} must be ${WANTED[kind]}, not "${text}"`);
  const here = symbols.inTarget(".");
  if (kind === "target" && value.section === here.section) return value.number - here.number;
  throw new EncodingError(`only a linker knows the address ${text}`);
}

/** A number that decides what is assembled, or where, and so cannot wait for a later definition. */
export function parseCount(text: string, name: string, symbols: Symbols): bigint {
  const value = parseOperand(text, { name, kind: "number", signed: false }, symbols);
  if (value === undefined) throw new EncodingError(`${name} must be known here, but "${text}" is not yet`);
  return value;
}
