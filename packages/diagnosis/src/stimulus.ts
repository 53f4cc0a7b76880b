import type { ScheduleStimulus } from "@svconform/formats";
import type { ProgramDraft } from "@svconform/testgen";
import { counted } from "./diagnose/values";

/** What a device is asked, without an id or an answer. */
export type Stimulus = ProgramDraft | ScheduleStimulus;

/** A stimulus on one line, without its state. */
export function stimulusText(stimulus: Stimulus): string {
  if (!("program" in stimulus)) return `${counted(stimulus.steps, "step")} of SVSHAPE ${stimulus.svshape}`;
  const { program, stop_after } = stimulus;
  return `${program.join("; ")}${stop_after === undefined ? "" : `, stopped after ${counted(stop_after, "step")}`}`;
}
