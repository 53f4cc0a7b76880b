// svindex and svshape2, which differ only in the shape that they build: Indexed, or Matrix with an offset.
// https://libre-soc.org/openpower/sv/remap/ "svindex instruction" and "svshape2 (offset)".
// See docs/manual/set-up.md, "svindex and svshape2".
//
// 1. Build one shape. Its first size is SVd, and its second follows from yx, sk and MAXVL.
// 2. Install it in the slots that rmm names, in the way that mm chooses.
// 3. Set RMpst to mm.

import { hasBit } from "../bits";
import { undefinedBehaviour } from "../outcome";
import type { Machine } from "../state/machine";
import { encodeShape, INDEXED_PERMUTE, LARGEST_SIZE, SHAPE_COUNT, type Shape } from "../state/svshape";
import { clearRemap, SLOTS } from "../state/svstate";
import { type Control, type Operands, opcode, type Touches, vaForm } from "./definition";
import { field, flag, size } from "./fields";
import { SHAPE_REGISTERS } from "./svshape";

function secondSize(maxvl: number, { SVd, yx, sk }: Operands): number {
  if (!yx) return sk ? LARGEST_SIZE : 1;
  const rows = sk ? 1 : Math.ceil(maxvl / SVd);
  if (rows < 1 || rows > LARGEST_SIZE) throw undefinedBehaviour("second-size", `${rows}`);
  return rows;
}

/** mm=0: start afresh, and give each slot that rmm enables the next SVSHAPE. */
function installInSlots(machine: Machine, word: number, rmm: number): void {
  clearRemap(machine.svstate);
  for (const number of machine.svshape.keys()) machine.setShape(number, 0);
  machine.svstate.SVme = rmm;
  for (const [count, slot] of SLOTS.filter((_, bit) => hasBit(rmm, bit)).entries()) {
    machine.svstate[slot] = count % SHAPE_COUNT;
    machine.setShape(count % SHAPE_COUNT, word);
  }
}

/** mm=1: rmm names one slot and one SVSHAPE, and the others stay as they are. */
function installInOneSlot(machine: Machine, word: number, rmm: number): void {
  const [bit, number] = [rmm >> 2, rmm % SHAPE_COUNT];
  if (bit >= SLOTS.length) throw undefinedBehaviour("rmm-slot", `slot ${bit}`);
  machine.svstate[SLOTS[bit]] = number;
  machine.svstate.SVme |= 1 << bit;
  machine.setShape(number, word);
}

function install(machine: Machine, operands: Operands, shape: Partial<Shape>): void {
  const word = encodeShape({
    x: operands.SVd - 1,
    y: secondSize(machine.svstate.maxvl, operands) - 1,
    ...shape,
  });
  (operands.mm ? installInOneSlot : installInSlots)(machine, word, operands.rmm);
  machine.svstate.RMpst = operands.mm;
}

const touches = ({ mm, rmm }: Operands): Touches => ({
  reads: ["svstate"],
  writes: ["svstate", ...(mm ? [SHAPE_REGISTERS[rmm % SHAPE_COUNT]] : SHAPE_REGISTERS)],
});

const [rmm, SVd, mm, sk] = [field("rmm", [11, 15]), size("SVd", [16, 20]), flag("mm", 24), flag("sk", 25)];

/** The instruction that sets up an Indexed shape. */
export const svindex: Control = {
  type: "control",
  mnemonic: "svindex",
  opcode: vaForm(22, 41),
  fields: [field("SVG", [6, 10]), rmm, SVd, field("ew", [21, 22]), flag("yx", 23), mm, sk],
  keepsRemap: () => true,
  touches,
  execute(machine, operands) {
    const { SVG, ew, yx, sk } = operands;
    const SVGPR = machine.reading("svindex-base") === "spec" ? 2 * SVG : SVG;
    install(machine, operands, { permute: INDEXED_PERMUTE + yx, skip: ew, invxyz: sk << 2, z: SVGPR });
  },
};

/** The instruction that sets up a Matrix shape with an offset. */
export const svshape2: Control = {
  type: "control",
  mnemonic: "svshape2",
  opcode: opcode(22, [[21, 23], 0b100], [[26, 31], 25]),
  fields: [field("offs", [6, 9]), flag("yx", 10), rmm, SVd, sk, mm],
  keepsRemap: () => true,
  touches,
  execute: (machine, operands) =>
    install(machine, operands, { permute: 2 * operands.yx, skip: operands.sk, offset: operands.offs }),
};
