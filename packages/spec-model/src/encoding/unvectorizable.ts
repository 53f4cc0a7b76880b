import { type Opcode, opcode, xForm } from "../instructions/definition";

/**
 * Some of the Power instructions that can never take a prefix, and that the model knows only for that reason.
 * https://libre-soc.org/openpower/sv/svp64/appendix/
 */
const UNVECTORIZABLE: Readonly<Record<string, Opcode>> = {
  sc: opcode(17),
  rfid: xForm(19, 18),
  lmw: opcode(46),
  lq: opcode(56),
  "a VSX instruction": opcode(60),
};

const NAMED = Object.entries(UNVECTORIZABLE).map(([name, { mask, bits }]) => ({ name, mask, bits }));

/** The name of the instruction, if it is one of those. */
export const unvectorizable = (word: number): string | undefined =>
  NAMED.find(({ mask, bits }) => (word & mask) === bits)?.name;
