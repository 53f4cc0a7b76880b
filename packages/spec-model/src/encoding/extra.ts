import type { Field } from "../instructions/fields";
import { memoize } from "../memo";

// EXTRA bits widen a register field to reach 128 registers, and say whether it names a vector.
// https://libre-soc.org/openpower/sv/svp64/

export interface RegisterOperand {
  /** For a CR bit, 4 * its CR Field + its place there. */
  number: number;
  vector: boolean;
}

/** EXTRA2 reaches a subset of EXTRA3: the first 64 scalars, and vectors at even registers. */
const EXTRA2_AS_EXTRA3 = [0b000, 0b001, 0b100, 0b110];

export function extendRegister(
  kind: Field["kind"],
  bits: number,
  extra: number,
  extraBits: 2 | 3,
): RegisterOperand {
  const extra3 = extraBits === 3 ? extra : EXTRA2_AS_EXTRA3[extra];
  const [vector, extension] = [extra3 >= 4, extra3 % 4];
  const crField = (short: number): number => (vector ? 16 * short + 4 * extension : 8 * extension + short);
  if (kind === "cr") return { number: crField(bits), vector };
  if (kind === "cr-bit") return { number: 4 * crField(bits >> 2) + (bits % 4), vector };
  return { number: vector ? 4 * bits + extension : 32 * extension + bits, vector };
}

/** How a register is written under a prefix: in its field, and in EXTRA. */
export interface ShortForm {
  bits: number;
  extra: number;
}

/** Every encoding by the register that it names: of the scalars, then of the vectors. */
function tabulate(kind: Field["kind"], extraBits: 2 | 3): ShortForm[][] {
  const forms: ShortForm[][] = [[], []];
  for (let extra = 0; extra < 1 << extraBits; extra++) {
    for (let bits = 0; bits < (kind === "cr" ? 8 : 32); bits++) {
      const { number, vector } = extendRegister(kind, bits, extra, extraBits);
      forms[Number(vector)][number] = { bits, extra };
    }
  }
  return forms;
}

const shortForms = memoize((extraBits: 2 | 3) => memoize((kind: Field["kind"]) => tabulate(kind, extraBits)));

/** The inverse of `extendRegister`, or nothing for a register that the encoding cannot reach. */
export function shortenRegister(
  kind: Field["kind"],
  { number, vector }: RegisterOperand,
  extraBits: 2 | 3,
): ShortForm | undefined {
  return shortForms(extraBits)(kind)[Number(vector)][number];
}
