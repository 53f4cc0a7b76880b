import {
  type Opcode,
  type Operands,
  type Operation,
  oneMask,
  opcode,
  port,
  twoMasks,
  vaForm,
  xForm,
} from "./definition";
import { type Field, RA, RB, RC, RS, RT, SI, UI } from "./fields";

type Binary = (a: bigint, b: bigint) => bigint;

/** An X-form or XO-form opcode under primary 31. With OE=1 it is another instruction, which the model lacks. */
export const extended31 = (xo: number): Opcode => xForm(31, xo);

const arithmetic = (mnemonic: string, xo: number, apply: Binary): Operation => ({
  type: "operation",
  mnemonic,
  opcode: extended31(xo),
  fields: [RT, RA, RB],
  hasRc: true,
  vector: oneMask(3, RT, RA, RB),
  sources: [port(RA, "mi0"), port(RB, "mi1")],
  results: [port(RT, "mo0")],
  compute: ([a, b]) => [apply(a, b)],
});

const logical = (mnemonic: string, xo: number, apply: Binary): Operation => ({
  ...arithmetic(mnemonic, xo, apply),
  fields: [RA, RS, RB],
  vector: oneMask(3, RA, RB, RS),
  sources: [port(RS, "mi0"), port(RB, "mi1")],
  results: [port(RA, "mo0")],
});

function unary(
  mnemonic: string,
  code: Opcode,
  fields: Field[],
  apply: (source: bigint, operands: Operands) => bigint,
): Operation {
  const [destination, source, immediate] = fields;
  return {
    type: "operation",
    mnemonic,
    opcode: code,
    fields,
    hasRc: immediate === undefined,
    vector: twoMasks(3, destination, source),
    sources: [port(source, "mi0", { orZero: immediate === SI })],
    results: [port(destination, "mo0")],
    compute: ([value], { operands }) => [apply(value, operands)],
  };
}

const plainOnly = (operation: Operation): Operation => ({ ...operation, vector: undefined });

export const INTEGER: Operation[] = [
  arithmetic("add", 266, (a, b) => a + b),
  arithmetic("subf", 40, (a, b) => b - a),
  arithmetic("mulld", 233, (a, b) => a * b),
  logical("and", 28, (s, b) => s & b),
  logical("or", 444, (s, b) => s | b),
  logical("xor", 316, (s, b) => s ^ b),
  logical("nand", 476, (s, b) => ~(s & b)),
  unary("addi", opcode(14), [RT, RA, SI], (a, { SI }) => a + BigInt(SI)),
  unary("ori", opcode(24), [RA, RS, UI], (s, { UI }) => s | BigInt(UI)),
  unary("xori", opcode(26), [RA, RS, UI], (s, { UI }) => s ^ BigInt(UI)),
  unary("neg", extended31(104), [RT, RA], (a) => -a),
  { ...unary("extsw", extended31(986), [RA, RS], (s) => BigInt.asIntN(32, s)), narrowest: 32 },
  plainOnly(unary("addis", opcode(15), [RT, RA, SI], (a, { SI }) => a + (BigInt(SI) << 16n))),
  plainOnly(unary("oris", opcode(25), [RA, RS, UI], (s, { UI }) => s | (BigInt(UI) << 16n))),
  {
    type: "operation",
    mnemonic: "maddld",
    opcode: vaForm(4, 51),
    fields: [RT, RA, RB, RC],
    vector: oneMask(2, RT, RA, RB, RC),
    sources: [port(RA, "mi0"), port(RB, "mi1"), port(RC, "mi2")],
    results: [port(RT, "mo0")],
    compute: ([a, b, c]) => [a * b + c],
  },
];
