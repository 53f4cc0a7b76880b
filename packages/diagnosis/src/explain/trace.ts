import type { Answer, ScheduleAnswer, Vector } from "@svconform/formats";
import type { Readings, State } from "@svconform/spec-model";
import { readingsFor, rehearse } from "../diagnose/rehearsal";
import { footprintDetails } from "./footprints";
import { programSections } from "./program-trace";
import { scheduleSection } from "./schedule-trace";
import type { Section } from "./section";

export interface TraceOptions {
  /** A device's answer, to show beside each write or step. */
  answer?: Answer;
  /** Adds the registers that each instruction may read and write. */
  footprint?: boolean;
}

/** A vector's run, element by element. Its text is not escaped for any medium. */
export function traceOf(
  vector: Vector,
  runReadings: Readings,
  { answer, footprint }: TraceOptions = {},
): Section[] {
  if (vector.kind === "schedule") return [scheduleSection(vector, answer as ScheduleAnswer | undefined)];
  const readings = readingsFor(vector, runReadings);
  const { trace, refused } = rehearse(vector, readings);
  // A trace that breaks off cannot tell which write is the last.
  const sections = programSections(vector, trace, refused ? undefined : (answer as State | undefined));
  if (!footprint) return sections;
  return footprintDetails(vector, trace, readings).map((details, place) => ({
    ...sections[place],
    details: [...details, ...sections[place].details],
  }));
}
