import { undefinedBehaviour } from "../outcome";
import { scheduleOfWord } from "../schedules/schedule";
import type { RegisterName } from "../state/registers";
import { encodeShape, SHAPE_COUNT } from "../state/svshape";
import { clearRemap, clearSteps, LONGEST_VECTOR } from "../state/svstate";
import { type Control, opcode } from "./definition";
import { field, flag, size } from "./fields";
import { SVRM, shapesForMode } from "./svshape-modes";

export const SHAPE_REGISTERS: RegisterName[] = ["svshape0", "svshape1", "svshape2", "svshape3"];

/** https://libre-soc.org/openpower/sv/remap/ "svshape instruction" */
export const svshape: Control = {
  type: "control",
  mnemonic: "svshape",
  opcode: opcode(22, [[26, 31], 25]),
  fields: [
    size("X", [6, 10]),
    size("Y", [11, 15]),
    size("Z", [16, 20]),
    field("SVRM", [21, 24]),
    flag("vf", 25),
  ],
  touches: () => ({ reads: ["svstate"], writes: ["svstate", ...SHAPE_REGISTERS] }),
  execute(machine, operands) {
    const { X, Y, Z, vf } = operands;
    const shapes = shapesForMode(machine, operands).map((shape) => ({ x: X - 1, z: Z - 1, ...shape }));
    const isMatrix = operands.SVRM === SVRM.matrix;
    const vl = isMatrix ? X * Y * Z : scheduleOfWord(machine, encodeShape({ ...shapes[0], z: 0 })).length;
    const maxvl = isMatrix ? vl : vl * Z;
    if (maxvl > LONGEST_VECTOR) throw undefinedBehaviour("too-many-operations", `svshape asks for ${maxvl}`);

    const { svstate } = machine;
    svstate.maxvl = maxvl;
    svstate.vl = vl;
    svstate.vfirst = vf;
    clearSteps(svstate);
    if (!svstate.RMpst) clearRemap(svstate);
    for (let number = 0; number < SHAPE_COUNT; number++) {
      machine.setShape(number, number < shapes.length ? encodeShape(shapes[number]) : 0);
    }
  },
};
