import type { Answer, ProgramVector, ScheduleAnswer, Vector } from "@svconform/formats";
import type { Readings, State } from "@svconform/spec-model";
import type { Diagnosis } from "./diagnosis";
import { modelNotes } from "./model-notes";
import { programBlames } from "./program";
import { type Rehearsal, readingsFor, rehearse, sameAnswer } from "./rehearsal";
import { programRules, scheduleRules } from "./rules";
import { scheduleFaults, scheduleNotes } from "./schedule";

function diagnoseProgram(
  vector: ProgramVector,
  state: State,
  rehearsal: Rehearsal,
  readings: Readings,
): Diagnosis {
  const blames = programBlames(vector, state, rehearsal, readings);
  const isEcho = blames.length > 0 && sameAnswer(vector, vector.initial, state);
  return {
    faults: blames.map(({ fault }) => fault),
    rules: programRules(vector, rehearsal, blames[0]?.instruction),
    notes: isEcho ? ["the answer is the initial state, as if nothing ran"] : [],
  };
}

/**
 * Explains the differences between a vector and a device's answer. The differences are the runner's: the model
 * only tells where each right value comes from, and is silent wherever it disagrees with the vector.
 */
export function diagnose(vector: Vector, answer: Answer, runReadings: Readings): Diagnosis {
  const readings = readingsFor(vector, runReadings);
  const rehearsal = rehearse(vector, readings);
  const diagnosis =
    vector.kind === "program"
      ? diagnoseProgram(vector, answer as State, rehearsal, readings)
      : {
          faults: scheduleFaults(vector, answer as ScheduleAnswer),
          rules: scheduleRules(vector, rehearsal),
          notes: scheduleNotes(vector, answer as ScheduleAnswer),
        };
  const notes = modelNotes(vector, answer, rehearsal, readings);
  if (diagnosis.faults.length === 0) return { faults: [], rules: [], notes };
  return { ...diagnosis, notes: [...notes, ...diagnosis.notes] };
}
