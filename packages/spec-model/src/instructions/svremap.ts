import { SLOTS } from "../state/svstate";
import { type Control, vaForm } from "./definition";
import { field, flag } from "./fields";

/** https://libre-soc.org/openpower/sv/remap/ "svremap instruction" */
export const svremap: Control = {
  type: "control",
  mnemonic: "svremap",
  opcode: vaForm(22, 57),
  fields: [
    field("SVme", [6, 10]),
    ...SLOTS.map((slot, place) => field(slot, [11 + 2 * place, 12 + 2 * place])),
    flag("pst", 21),
  ],
  keepsRemap: () => true,
  touches: () => ({ reads: ["svstate"], writes: ["svstate"] }),
  execute({ svstate }, operands) {
    svstate.SVme = operands.SVme;
    for (const slot of SLOTS) svstate[slot] = operands[slot];
    svstate.RMpst = operands.pst;
  },
};
