import type { ProgramVector, ScheduleVector } from "@svconform/formats";
import { type InstructionTrace, rulesExercised, shapeUse, usesOf } from "@svconform/spec-model";
import type { Rehearsal } from "./rehearsal";

/** The rules that the blamed instruction exercised, or with none to blame, those of the whole vector. */
export function programRules(
  vector: ProgramVector,
  { answer, trace }: Rehearsal,
  blamed: InstructionTrace | undefined,
): string[] {
  const uses = answer ? usesOf(trace) : [];
  const own = blamed ? rulesExercised([uses[trace.indexOf(blamed)]]) : [];
  return own.length > 0 ? own : (vector.rules ?? rulesExercised(uses));
}

export function scheduleRules(
  { rules, svshape, steps, predicate, expected }: ScheduleVector,
  { answer }: Rehearsal,
): string[] {
  if (rules || !answer) return rules ?? [];
  const mask = predicate === undefined ? undefined : BigInt(predicate);
  return rulesExercised([
    { shapes: [shapeUse(Number(svshape), steps, expected.loop_ends !== undefined, mask)] },
  ]);
}
