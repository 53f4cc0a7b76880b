import { encodeShape, hex, type State } from "@svconform/spec-model";
import { littleEndian } from "../../data/bytes";
import { type Case, cross, given, program, type Sketch, sequence } from "../support/case";
import { setvl } from "../support/remap";
import { crFields, gprs, MIDDLE } from "../support/values";

// A design that keeps a copy of a GPR has to watch every port that can write it.

/** It can be a mask, an index, a scalar source, a base and an offset. The write changes it from 1 to 2. */
const TARGET = 10;
const VL = 4;
const TWO = given(gprs(20, [2, 2]));
const IN_MEMORY = given(gprs(22, [MIDDLE]), { memory: { [hex(MIDDLE)]: littleEndian(2n) } });
const ONLY_FIRST = given(gprs(30, [1]));

/** None of these changes VL, or any other register that steers. */
const WRITERS: Record<string, Sketch> = {
  alu: sequence(`addi ${TARGET},${TARGET},1`),
  multiplier: sequence(`mulld ${TARGET},${TARGET},20`, TWO),
  shifter: sequence(`sld ${TARGET},${TARGET},${TARGET}`),
  load: sequence(`ld ${TARGET},0(22)`, IN_MEMORY),
  mfspr: sequence(`mfctr ${TARGET}`, given({ ctr: hex(2) })),
  mfcr: sequence(`mfcr ${TARGET}`, given(crFields(0, [0, 0, 0, 0, 0, 0, 0, 2]))),
  "scalar-result": sequence(`sv.or ${TARGET},*20,*20`, TWO),
  "vector-alu": sequence(`sv.or/m=r30 *${TARGET},*20,*20`, TWO, ONLY_FIRST),
  "vector-load": sequence(`sv.ld/m=r30 *${TARGET},0(22)`, IN_MEMORY, ONLY_FIRST),
  "narrow-element": sequence(`sv.addi/w=8/m=r30 *${TARGET},*${TARGET},1`, ONLY_FIRST),
  "late-element": sequence(`sv.addi/dm=r30 *${TARGET - 3},*20,0`, TWO, given(gprs(30, [0b1000]))),
};

const INDEXED = encodeShape({ x: VL - 1, z: TARGET / 2, permute: 6 });

/** The lines that read the target and leave their results from GPR `to` on, and the state that they need. */
const READERS: Record<string, [lines: (to: number) => string[], state: State]> = {
  mask: [(to) => [`sv.subf/m=r10 *${to},*64,*68`], {}],
  "source-mask": [(to) => [`sv.addi/sm=~r10 *${to},*64,1`], {}],
  index: [
    (to) => ["mtspr svshape1,4", "svremap 1,1,0,0,0,0,0", `sv.addi *${to},*64,1`],
    { ...gprs(4, [INDEXED]), ...gprs(TARGET + 1, [3, 0, 1]) },
  ],
  "scalar-source": [(to) => [`sv.subf *${to},*64,${TARGET}`], {}],
  base: [
    (to) => [`sv.lbzx *${to},${TARGET},*24`],
    gprs(
      24,
      [0x140, 0x148, 0x150, 0x158].map((at) => MIDDLE + at),
    ),
  ],
};

/** Each use of a GPR that steers, made twice, with a write by each unit between. */
export const writePortCases = (): Case[] =>
  cross(Object.entries(READERS), Object.entries(WRITERS), ([use, [lines, state]], [port, writer]) =>
    program(
      `sequences/write-ports/${use}-${port}`,
      `A GPR that is used twice (${use.replace("-", " ")}) is written in between (${port.replace("-", " ")})`,
      sequence(given(state, gprs(TARGET, [1])), setvl(VL), ...lines(32), writer, ...lines(40)),
    ),
  );
