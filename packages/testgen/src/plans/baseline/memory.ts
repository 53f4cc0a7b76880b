import { DATA_MEMORY, floatBits, hex, type State } from "@svconform/spec-model";
import { littleEndian } from "../../data/bytes";
import { type Case, cross, given, program, sequence } from "../support/case";
import { fprBits, gprs, MIDDLE } from "../support/values";

/** binary32 patterns, with the double that each stands for. */
const SINGLES: Record<string, [bigint, bigint]> = {
  number: [0xbeaaaaabn, floatBits(Math.fround(-1 / 3))],
  "minus-zero": [0x80000000n, floatBits(-0)],
  "least-subnormal": [0x00000001n, floatBits(2 ** -149)],
  "greatest-subnormal": [0x807fffffn, floatBits(2 ** -149 - 2 ** -126)],
  "least-normal": [0x00800000n, floatBits(2 ** -126)],
  greatest: [0x7f7fffffn, floatBits((2 - 2 ** -23) * 2 ** 127)],
  infinity: [0xff800000n, 0xfff0000000000000n],
  quiet: [0x7fc12345n, 0x7ff82468a0000000n],
  signalling: [0x7f812345n, 0x7ff02468a0000000n],
};

const access = (name: string, line: string, ...state: State[]): Case =>
  program(
    `baseline/memory/${line.split(" ")[0]}-${name}`,
    line,
    sequence(line, given(gprs(6, [MIDDLE]), ...state)),
  );

const holding = (doubleword: bigint): State => ({ memory: { [hex(MIDDLE)]: littleEndian(doubleword) } });

export const memoryBaseline = (): Case[] => [
  ...cross(
    ["lbz", "lhz", "lwz", "ld", "ldu", "lfd", "stb", "sth", "stw", "std", "stdu", "stfd"],
    [24, -8],
    (mnemonic, D) => access(D < 0 ? "below" : "above", `${mnemonic} 4,${D}(6)`),
  ),
  ...["lbz", "lhz", "lwz"].map((mnemonic) =>
    access("zero-extends", `${mnemonic} 4,0(6)`, holding(0xf8f7f6f5f4f3f2f1n)),
  ),
  ...[
    ["lbz", 3],
    ["lhz", 6],
    ["lwz", 4],
    ["lfs", 4],
    ["stb", 5],
    ["sth", 2],
    ["stw", 4],
  ].map(([mnemonic, D]) =>
    access("inside", `${mnemonic} 4,${D}(6)`, mnemonic === "lfs" ? holding(0x40490fdb3f800000n) : {}),
  ),
  ...["ld", "std"].flatMap((mnemonic) => [
    access("first", `${mnemonic} 4,-32768(6)`, gprs(6, [DATA_MEMORY.base + 32768])),
    access("last", `${mnemonic} 4,32764(6)`, gprs(6, [DATA_MEMORY.base + DATA_MEMORY.size - 8 - 32764])),
  ]),
  ...["lbzx", "ldx", "stdx"].flatMap((mnemonic) => [
    access("sum", `${mnemonic} 4,6,7`, gprs(7, [-16])),
    access("r0", `${mnemonic} 4,0,6`, gprs(0, [64])),
  ]),
  access("own-base", "ld 6,8(6)"),
  access("own-base", "stdu 6,8(6)"),
  ...Object.entries(SINGLES).flatMap(([name, [single, double]]) => [
    access(name, "lfs 4,0(6)", holding(single)),
    access(name, "stfs 4,0(6)", fprBits(4, [double])),
  ]),
  access("signalling", "lfd 4,0(6)", holding(0x7ff0000000000123n)),
  access("signalling", "stfd 4,0(6)", fprBits(4, [0x7ff0000000000123n])),
];
