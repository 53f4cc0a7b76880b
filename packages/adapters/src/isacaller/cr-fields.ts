import type { ProgramStimulus } from "@svconform/formats";
import {
  CR_BASES,
  FIRST_CR_MASK,
  type InstructionTrace,
  Machine,
  readingsOf,
  run,
} from "@svconform/spec-model";

const CR_FIELD_COUNT = 8;

const isPastCr7 = (location: string | number): boolean =>
  Number(/^cr(\d+)$/.exec(String(location))?.[1]) >= CR_FIELD_COUNT;

function reachesPastCr7({ instruction: { prefix }, before, steps }: InstructionTrace): boolean {
  const hasCrPredicate = prefix !== undefined && prefix.destinationMask >= FIRST_CR_MASK;
  if (hasCrPredicate && CR_BASES.libresoc.predicates + before.svstate.vl > CR_FIELD_COUNT) return true;
  return steps.some(({ accesses }) => accesses.some(({ location }) => isPastCr7(location)));
}

/** Whether a correct machine with Libre-SOC's readings would need more CR Fields than ISACaller has. */
export function needsMoreThanEightCrFields({ code, initial, stop_after }: ProgramStimulus): boolean {
  const machine = new Machine(readingsOf("libresoc"));
  machine.load(initial);
  if (Object.keys(machine.snapshot()).some(isPastCr7)) return true;
  const trace: InstructionTrace[] = [];
  run(machine, code.map(Number), { stopAfter: stop_after, trace });
  return trace.some(reachesPastCr7);
}
