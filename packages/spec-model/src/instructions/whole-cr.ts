import { hasBit } from "../bits";
import { type Control, type Opcode, opcode, X_FORM_XO } from "./definition";
import { field, RS, RT } from "./fields";

/** The standard 32-bit CR is CR Fields 0 to 7, with CR0 at the top. */
const FIELDS = [0, 1, 2, 3, 4, 5, 6, 7];
const shiftOf = (number: number): bigint => BigInt(28 - 4 * number);
const selected = (mask: number): number[] => FIELDS.filter((number) => hasBit(mask, 7 - number));

/** With bit 11 set they are mtocrf and mfocrf, which the model lacks. */
const wholeCr = (xo: number): Opcode => opcode(31, [[11, 11], 0], [X_FORM_XO, xo]);

/** Images load and save the CR with these. */
export const WHOLE_CR_MOVES: Control[] = [
  {
    type: "control",
    mnemonic: "mtcrf",
    opcode: wholeCr(144),
    fields: [field("FXM", [12, 19]), RS],
    touches: ({ FXM, RS }) => ({
      reads: [`r${RS}`],
      writes: selected(FXM).map((number) => `cr${number}` as const),
    }),
    execute(machine, { FXM, RS }) {
      for (const number of selected(FXM))
        machine.cr[number] = Number((machine.gpr.get(RS) >> shiftOf(number)) & 15n);
    },
  },
  {
    type: "control",
    mnemonic: "mfcr",
    opcode: wholeCr(19),
    fields: [RT],
    touches: ({ RT }) => ({ reads: FIELDS.map((number) => `cr${number}` as const), writes: [`r${RT}`] }),
    execute(machine, { RT }) {
      machine.gpr.set(
        RT,
        FIELDS.reduce((cr, number) => cr | (BigInt(machine.cr[number]) << shiftOf(number)), 0n),
      );
    },
  },
];
