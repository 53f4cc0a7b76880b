import { svstepSelection } from "../instructions/svstep";
import { onInstruction, rulesIn, type Test } from "./rule";
import type { InstructionUse } from "./use";

const setvl = rulesIn("setvl").pseudoCode;
const svstep = rulesIn("svstep").pseudoCode;

const onSetvl = (test: (use: InstructionUse) => unknown): Test => onInstruction("setvl", test);
const onSvstep = (
  test: (use: InstructionUse, selection: ReturnType<typeof svstepSelection>) => unknown,
): Test =>
  onInstruction("svstep", (use) => use.steps.length > 0 && test(use, svstepSelection(use.operands.N)));

function wasCut({ operands, accesses, before, after }: InstructionUse): boolean {
  const source = accesses.find(({ role, location }) => role === "read" && location !== "svstate");
  return (source?.value ?? (operands.vs ? operands.N : before.svstate.vl)) > after.svstate.vl;
}

export const STEPPING_RULES = {
  "setvl.maxvl": setvl(
    "With ms, setvl sets MAXVL and the Vertical-First bit.",
    onSetvl(({ operands }) => operands.ms),
  ),
  "setvl.ends-persistence": setvl(
    "With ms, setvl clears RMpst.",
    onSetvl(({ operands, before }) => operands.ms && before.svstate.RMpst),
  ),
  "setvl.keeps-vl": setvl(
    "Without vs, the wanted length is the present VL.",
    onSetvl(({ operands }) => !operands.vs),
  ),
  "setvl.from-ra": setvl(
    "With vs, the wanted length is in RA, unless that is 0.",
    onSetvl(({ operands: { vs, RA } }) => vs && RA),
  ),
  "setvl.from-ctr": setvl(
    "With vs, RA=0 and an RT, it is in CTR.",
    onSetvl(({ operands: { vs, RA, RT } }) => vs && !RA && RT),
  ),
  "setvl.immediate": setvl(
    "With vs and neither register, it is the immediate.",
    onSetvl(({ operands: { vs, RA, RT } }) => vs && !RA && !RT),
  ),
  "setvl.limit": setvl("VL is the wanted length cut to MAXVL.", onSetvl(wasCut)),
  "setvl.result": setvl(
    "The new VL goes to RT, unless that is 0.",
    onSetvl(({ operands }) => operands.RT),
  ),
  "setvl.rc": setvl(
    "setvl. sets CR0 to GT or EQ by VL, with SO if the length was cut.",
    onSetvl(({ instruction }) => instruction.rc),
  ),
  "svstep.index": svstep(
    "Selectors 1 to 4 return the index that a shape gives at srcstep.",
    onSvstep((_, { shape }) => shape !== undefined),
  ),
  "svstep.steps": svstep(
    "Selectors 5 to 8 return a step or a substep.",
    onSvstep((_, { step }) => step),
  ),
  "svstep.packing": svstep(
    "Selectors 12 to 15 set pack and unpack, return them, and do not step.",
    onSvstep((_, { packing }) => packing !== undefined),
  ),
  "svstep.advance": svstep(
    "With vf=0 in Vertical-First mode, svstep advances srcstep and dststep.",
    onSvstep(({ before, after }) => after.svstate.srcstep > before.svstate.srcstep),
  ),
  "svstep.peek": svstep(
    "With vf=1, svstep only reads.",
    onSvstep(({ operands, before, prefix }) => operands.vf && before.svstate.vfirst && !prefix),
  ),
  "svstep.last": svstep(
    "Stepping past the last element zeroes the steps and ends Vertical-First mode.",
    onSvstep(({ before, after }) => before.svstate.vfirst && !after.svstate.vfirst),
  ),
  "svstep.rc": svstep(
    "svstep. puts the inverted loop ends, and whether this is the last step, in CR0.",
    onSvstep(({ instruction }) => instruction.rc),
  ),
  "svstep.vector": svstep(
    "With a prefix, svstep writes the selected value for each element.",
    onSvstep(({ prefix }) => prefix),
  ),
};
