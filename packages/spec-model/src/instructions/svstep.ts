import { undefinedBehaviour } from "../outcome";
import { indexRegisters } from "../schedules/index-registers";
import { scheduleKind } from "../schedules/kinds";
import { ALL_LOOPS_END, type Entry } from "../schedules/loops";
import { checkPredicable, type Schedule, scheduleOf } from "../schedules/schedule";
import type { Machine } from "../state/machine";
import { clearSteps } from "../state/svstate";
import { aForm, type Control, namesIf, type Operation, port, twoMasks } from "./definition";
import { flag, RA, RT, size } from "./fields";

const STEP_SELECTORS = ["srcstep", "dststep", "ssubstep", "dsubstep"] as const;

/** What svstep's operand N selects. */
export function svstepSelection(N: number): {
  shape?: number;
  step?: keyof Machine["svstate"];
  packing?: number;
} {
  const selector = N - 1;
  if ((selector > 8 && selector < 12) || selector > 15) {
    throw undefinedBehaviour("reserved-value", `svstep selector ${selector}`);
  }
  if (selector === 0) return {};
  if (selector <= 4) return { shape: selector - 1 };
  return selector <= 8 ? { step: STEP_SELECTORS[selector - 5] } : { packing: selector - 12 };
}

function selected(machine: Machine, N: number): Entry {
  const { shape, step, packing } = svstepSelection(N);
  if (shape !== undefined) return scheduleOf(machine, shape).at(machine.svstate.srcstep);
  return { index: step ? machine.svstate[step] : (packing ?? 0), loopEnds: ALL_LOOPS_END };
}

/** svstep is twin-predicated, so a reduction can no more take its masks than a transform can. */
function checkMaskedSelection(schedule: Schedule): void {
  checkPredicable(schedule);
  if (schedule.kind === "reduction") throw undefinedBehaviour("predicated-reduction", "svstep");
}

const encoding = {
  mnemonic: "svstep",
  opcode: aForm(22, 19),
  fields: [RT, RA, size("N", [16, 22]), flag("vf", 25)],
  hasRc: true,
  vector: twoMasks(3, RT, RA),
};

const elementwise: Operation = {
  ...encoding,
  type: "operation",
  sources: [],
  results: [port(RT, "mo0")],
  compute(_, { machine, prefix, operands: { N, vf } }) {
    const { shape, packing } = svstepSelection(N);
    const steps = !vf && machine.svstate.vfirst;
    if (steps || packing !== undefined) throw undefinedBehaviour("svstep-prefixed");
    if (shape !== undefined && (prefix.sourceMask || prefix.destinationMask)) {
      checkMaskedSelection(scheduleOf(machine, shape));
    }
    return [BigInt(selected(machine, N).index)];
  },
};

/** https://libre-soc.org/openpower/sv/svstep/ */
export const svstep: Control = {
  ...encoding,
  type: "control",
  elementwise,
  touches({ RT, N }, rc, machine) {
    const { shape } = svstepSelection(N);
    const shapeReads =
      shape === undefined ? [] : [`svshape${shape}` as const, ...indexRegisters(machine, shape)];
    return {
      reads: ["svstate", ...shapeReads],
      writes: namesIf([true, "svstate"], [true, `r${RT}`], [rc, "cr0"]),
    };
  },
  execute(machine, { RT, N, vf }, rc) {
    const { svstate } = machine;
    const { shape, packing } = svstepSelection(N);
    const { index, loopEnds } = selected(machine, N);
    const last = Math.max(svstate.srcstep, svstate.dststep) >= svstate.vl - 1;
    if (rc && shape !== undefined && scheduleKind(machine.svshape[shape]) === "prefix-sum") {
      throw undefinedBehaviour("prefix-sum-loop-ends");
    }
    machine.gpr.set(RT, BigInt(index));
    if (rc) machine.cr[0] = ((~loopEnds & ALL_LOOPS_END) << 1) | Number(last);
    if (packing !== undefined) {
      svstate.pack = packing >> 1;
      svstate.unpack = packing & 1;
    } else if (!vf && svstate.vfirst) {
      svstate.srcstep++;
      svstate.dststep++;
      if (last) {
        clearSteps(svstate);
        svstate.vfirst = 0;
      }
    }
  },
};
