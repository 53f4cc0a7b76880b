import { DATA_MEMORY } from "@svconform/spec-model";
import { type Case, given, program, sequence } from "../support/case";
import { crFields, floats, gprs, MIDDLE } from "../support/values";

const END = DATA_MEMORY.base + DATA_MEMORY.size;
const LARGEST_SINGLE = (2 - 2 ** -23) * 2 ** 127;

const float = (mnemonic: string, name: string, values: number[]): Case =>
  program(
    `baseline/${mnemonic}/${name}`,
    `${mnemonic}: ${name.replaceAll("-", " ")}`,
    sequence(`${mnemonic} 2,${values.map((_, at) => 6 + at)}`, given(floats(6, values))),
  );

const atEnd = (line: string, size: number): Case =>
  program(
    `baseline/memory/${line.split(" ")[0]}-at-end`,
    `${line} on the last bytes of memory`,
    sequence(line, given(gprs(6, [END - size - 8, 8]))),
  );

export const edgeBaseline = (): Case[] => [
  ...[2, 0].map((cr0) =>
    program(
      `baseline/edges/hinted-branch-${cr0 ? "taken" : "not-taken"}`,
      "A hint in BO does not change which bit a branch tests",
      sequence("bc 15,2,8", "li 4,1", "li 5,2", given(crFields(0, [cr0]))),
    ),
  ),
  program(
    "baseline/edges/mfcr-clear-so",
    "mfcr with the last bit of CR clear",
    sequence("mfcr 4", given(crFields(7, [14]))),
  ),
  float("fadds", "rounds-to-overflow", [LARGEST_SINGLE, 2 ** 103]),
  float("fmul", "far-underflow", [Number.MIN_VALUE, -3 * Number.MIN_VALUE]),
  float("fmadd", "zero-times-huge", [0, 2 ** 1000, 3 * 2 ** -900]),
  program(
    "baseline/memory/stfs-cuts-subnormal",
    "stfs drops the bits that a subnormal single cannot hold",
    sequence("stfs 4,0(6)", given(gprs(6, [MIDDLE]), floats(4, [5.75 * 2 ** -149]))),
  ),
  ...["ldu 4,8(6)", "ldx 4,6,7", "lfd 4,8(6)", "stdu 4,8(6)", "stdx 4,6,7", "stfd 4,8(6)"].map((line) =>
    atEnd(line, 8),
  ),
  ...["lbz 4,8(6)", "stb 4,8(6)"].map((line) => atEnd(line, 1)),
];
