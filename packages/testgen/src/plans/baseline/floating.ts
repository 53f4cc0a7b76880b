import { floatBits } from "@svconform/spec-model";
import { type Case, cross, given, program, sequence } from "../support/case";
import { fprBits } from "../support/values";

type Value = number | bigint;

const INFINITY = Number.POSITIVE_INFINITY;
/** Each has a payload of its own, which fits in a single. */
const [QUIET, OTHER_QUIET, SIGNALLING] = [
  0x7ff8_1230_0000_0000n,
  0xfff8_4560_0000_0000n,
  0xfff0_7890_0000_0000n,
];

/** The precision, the largest number and the smallest normal one. */
const FORMATS = { "": [53, Number.MAX_VALUE, 2 ** -1022], s: [24, (2 - 2 ** -23) * 2 ** 127, 2 ** -126] };

function operandSets(
  suffix: string,
  [bits, largest, smallest]: number[],
): Record<string, Record<string, Value[]>> {
  const ulp = 2 ** (1 - bits);
  const third = suffix ? Math.fround(1 / 3) : 1 / 3;
  const nans = {
    "nan-first": [QUIET, 2],
    "nan-second": [2, OTHER_QUIET],
    "two-nans": [QUIET, SIGNALLING],
    signalling: [SIGNALLING, QUIET],
  };
  const sums = (sign: number): Record<string, Value[]> => ({
    inexact: [third, sign * 1000],
    "tie-down": [1, (sign * ulp) / 2],
    "tie-up": [1 + ulp, (sign * ulp) / 2],
    "above-tie": [1, sign * (ulp / 2) * (1 + ulp)],
    cancel: [third, -sign * third],
    "minus-zero": [-0, sign * -0],
    "mixed-zeros": [-0, sign * 0],
    overflow: [largest, sign * largest],
    "nearly-overflow": [largest, sign],
    subnormal: [smallest * 1.5, -sign * smallest],
    infinity: [-INFINITY, sign * 2],
    invalid: [INFINITY, -sign * INFINITY],
    ...nans,
  });
  const fused = (sign: number): Record<string, Value[]> => ({
    inexact: [third, 7, sign * 100],
    "one-rounding": [1 + ulp, 1 - ulp, -sign],
    "sticky-addend": [1 + 2 * ulp, 1.25, sign * 2 ** -100],
    "sticky-below": [1 + ulp, 1.5, -sign * 2 ** -100],
    "sticky-product": [2 ** -60, -(2 ** -60), sign],
    "no-early-overflow": [largest, 2, -sign * largest],
    overflow: [largest, -2, sign],
    "no-early-underflow": [smallest, ulp / 2, sign * smallest * ulp],
    underflow: [smallest, -smallest, sign * 0],
    cancel: [3, 5, -sign * 15],
    "minus-zero": [-0, 5, sign * -0],
    "zero-product": [0, 5, sign * third],
    "infinite-product": [INFINITY, -2, sign],
    "infinite-addend": [largest, largest, -sign * INFINITY],
    "invalid-product": [INFINITY, 0, sign],
    "invalid-sum": [INFINITY, 1, -sign * INFINITY],
    "invalid-with-nan": [INFINITY, 0, QUIET],
    "nan-a-before-b": [QUIET, 2, OTHER_QUIET],
    "nan-b-before-c": [2, SIGNALLING, OTHER_QUIET],
    "nan-c": [2, SIGNALLING, 3],
  });
  const fmul = {
    inexact: [third, third],
    tie: [1 + ulp, 1.5],
    "minus-zero": [-0, 5],
    overflow: [-largest, 2],
    subnormal: [smallest, third],
    "subnormal-source": [smallest * ulp * 3, 2 ** 40],
    "up-to-normal": [smallest, 1 - ulp / 2],
    "tie-to-zero": [-smallest * ulp, 0.5],
    "up-from-zero": [smallest * ulp, 0.75],
    infinity: [-INFINITY, -2],
    invalid: [0, INFINITY],
    ...nans,
  };
  return { fadd: sums(1), fsub: sums(-1), fmul, fmadd: fused(1), fmsub: fused(-1) };
}

function onValues(mnemonic: string, name: string, values: Value[]): Case {
  const bits = values.map((value) => (typeof value === "bigint" ? value : floatBits(value)));
  const line = `${mnemonic} 2,${values.map((_, at) => 6 + at)}`;
  return program(
    `baseline/${mnemonic}/${name}`,
    `${mnemonic}: ${name.replaceAll("-", " ")}`,
    sequence(line, given(fprBits(6, bits))),
  );
}

export const floatingBaseline = (): Case[] => [
  ...Object.entries(FORMATS).flatMap(([suffix, format]) =>
    Object.entries(operandSets(suffix, format)).flatMap(([mnemonic, sets]) =>
      Object.entries(sets).map(([name, values]) => onValues(mnemonic + suffix, name, values)),
    ),
  ),
  ...cross(
    ["fmr", "fneg"],
    Object.entries({ number: 1 / 3, negative: -7, zero: 0, subnormal: 5e-324, signalling: SIGNALLING }),
    (mnemonic, [name, value]) => onValues(mnemonic, name, [value]),
  ),
];
