import { hex, range } from "@svconform/spec-model";
import { type Case, cross, given, program, sequence } from "../support/case";
import { crFields, gprs } from "../support/values";

const [MIN, MAX] = [-(2n ** 63n), 2n ** 63n - 1n];
const PAIRS = {
  zero: [0n, 0n],
  equal: [77n, 77n],
  carry: [-1n, 1n],
  overflow: [MAX, 1n],
  extremes: [MIN, MAX],
  words: [0x1_8000_0000n, 0x2_7fff_ffffn],
  "low-words-equal": [0x1_0000_0005n, 0x2_0000_0005n],
};
const SINGLES = {
  zero: 0n,
  min: MIN,
  "word-sign": 0x1234_5678_8000_0000n,
  "word-plus": -0x1234_5678_8000_0001n,
};
const AMOUNTS = [0, 1, 31, 32, 63, 64, 127, 128 + 5];

/** With no `values`, the sources hold whatever data is dealt. */
const plain = (file: string, name: string, line: string, values: readonly (bigint | number)[] = []): Case =>
  program(
    `baseline/${file}/${line.split(" ")[0].replace(".", "-rc")}-${name}`,
    `${line}${values.length > 0 ? ` on ${values.join(" and ")}` : ""}`,
    sequence(line, given(gprs(6, values))),
  );

export const integerBaseline = (): Case[] => [
  ...["add", "subf", "mulld", "and", "or", "xor", "nand"].flatMap((mnemonic) => [
    plain("integer", "data", `${mnemonic} 4,6,7`),
    ...Object.entries(PAIRS)
      .slice(1, 6)
      .map(([name, values]) => plain("integer", name, `${mnemonic}. 4,6,7`, values)),
  ]),
  ...["neg", "extsw"].flatMap((mnemonic) => [
    plain("integer", "data", `${mnemonic} 4,6`),
    ...Object.entries(SINGLES).map(([name, value]) => plain("integer", name, `${mnemonic}. 4,6`, [value])),
  ]),
  plain("integer", "data", "maddld 4,6,7,8"),
  plain("integer", "negative", "maddld 4,6,7,8", [-3, 5, -7]),
  plain("integer", "r0", "add 4,0,7"),
  plain("integer", "r31", "subf 31,30,29"),
  ...cross(["addi", "addis"], [1, -1, 32767, -32768], (mnemonic, SI) =>
    plain("immediate", `${SI}`.replace("-", "minus"), `${mnemonic} 4,6,${SI}`),
  ),
  ...["addi", "addis"].map((mnemonic) =>
    program(
      `baseline/immediate/${mnemonic}-r0`,
      `${mnemonic} reads r0 as zero`,
      sequence(`${mnemonic} 4,0,-5`, given({ r0: "0x1111" })),
    ),
  ),
  ...cross(["ori", "oris", "xori"], [0, 0x5a5a, 0xffff], (mnemonic, UI) =>
    plain("immediate", UI.toString(16), `${mnemonic} 4,6,${hex(UI)}`),
  ),
  plain("immediate", "r0", "ori 4,0,1"),
  ...cross(["sld 4,8,6", "srd 4,8,6", "rldcl 4,8,6,0", "rlwnm 4,8,6,0,31"], AMOUNTS, (line, amount) =>
    plain("rotate", `by${amount}`, line, [amount]),
  ),
  ...["sld. 4,8,6", "srd. 4,8,6", "rldcl. 4,8,6,0", "rlwnm. 4,8,6,0,31", "rldicr. 4,8,9,63"].map((line) =>
    plain("rotate", "data", line, [9]),
  ),
  ...[1, 31, 32, 63].map((MB) => plain("rotate", `mask${MB}`, `rldcl 4,8,6,${MB}`, [13])),
  ...[
    [0, 0],
    [7, 7],
    [5, 20],
    [31, 31],
    [21, 20],
    [28, 3],
  ].map(([MB, ME]) => plain("rotate", `mask${MB}-${ME}`, `rlwnm 4,8,6,${MB},${ME}`, [13])),
  ...[
    [0, 63],
    [0, 0],
    [1, 62],
    [31, 32],
    [32, 31],
    [63, 40],
  ].map(([SH, ME]) => plain("rotate", `by${SH}-mask${ME}`, `rldicr 4,8,${SH},${ME}`)),
  ...cross(["cmp", "cmpl"], [0, 1], (mnemonic, L) =>
    Object.entries(PAIRS)
      .slice(1)
      .map(([name, values], at) =>
        plain("compare", `l${L}-${name}`, `${mnemonic} ${at + 2 * L},${L},6,7`, values),
      ),
  ),
  ...cross([0, 1], [-6n, -5n, 5n, 0xffff_fffbn, 0x1_0000_0000n], (L, value) =>
    plain("compare", `l${L}-${BigInt.asUintN(64, value).toString(16)}`, `cmpi 2,${L},6,-5`, [value]),
  ),
  plain("compare", "r0", "cmpi 0,1,0,0"),
  ...cross(["crand", "cror", "crxor"], range(0, 4), (mnemonic, inputs) =>
    [0, 15].map((before) =>
      program(
        `baseline/cr-logic/${mnemonic}-${inputs}-over${before % 2}`,
        `${mnemonic} of ${inputs >> 1} and ${inputs & 1}`,
        sequence(
          `${mnemonic} ${4 + inputs},13,30`,
          given(
            crFields(1, [before]),
            crFields(3, [inputs & 2 ? 4 : 11]),
            crFields(7, [inputs & 1 ? 2 : 13]),
          ),
        ),
      ),
    ),
  ),
  program("baseline/cr-logic/mfcr", "mfcr reads CR0 to CR7", sequence("mfcr 4")),
  ...[0xff, 0x93, 0x6c].map((FXM) =>
    program(
      `baseline/cr-logic/mtcrf-${FXM.toString(16)}`,
      `mtcrf writes the fields of ${hex(FXM)}`,
      sequence(`mtcrf ${hex(FXM)},4`),
    ),
  ),
];
