import type { Answer, Vector } from "@svconform/formats";
import { describeDifference, differences } from "@svconform/runner";
import { hasBit, type ReadingName, type Readings, range } from "@svconform/spec-model";
import { MOST_TRACED_STEPS, type Rehearsal, rehearse, sameAnswer } from "./rehearsal";

/** Every choice of none or more, smallest first. */
export const subsets = <T>(items: readonly T[]): T[][] =>
  range(0, 2 ** items.length)
    .map((choice) => items.filter((_, bit) => hasBit(choice, bit)))
    .sort((first, second) => first.length - second.length);

export const readingFlags = (readings: Partial<Readings>): string[] =>
  Object.entries(readings).map((entry) => `--reading ${entry.join("=")}`);

/** The flags for the fewest changes of reading under which the model's answer fits. */
function fittingReadings(
  vector: Vector,
  readings: Readings,
  consulted: ReadingName[],
  fits: (answer: Answer) => boolean,
): string | undefined {
  for (const names of subsets(consulted).slice(1)) {
    const changes = Object.fromEntries(
      names.map((name) => [name, readings[name] === "spec" ? "libresoc" : "spec"]),
    );
    const { answer } = rehearse(vector, { ...readings, ...changes });
    if (answer && fits(answer)) return readingFlags(changes).join(" ");
  }
  return undefined;
}

/** Why the model's run is no account of what the vector expects, if it is none. */
export function modelDoubt(vector: Vector, rehearsal: Rehearsal, readings: Readings): string | undefined {
  const { answer, refused, consulted } = rehearsal;
  if (refused?.kind === "step-limit") {
    return `the program takes more than ${MOST_TRACED_STEPS} steps, which is too long to trace`;
  }
  const [first, ...others] = answer ? differences(vector, answer) : [];
  if (answer && !first) return undefined;
  const flags = fittingReadings(
    vector,
    readings,
    consulted,
    (other) => differences(vector, other).length === 0,
  );
  if (flags) return `the vector holds only under ${flags}, which its readings should say`;
  if (!answer) return `check the vector, as the model gives it no result: ${refused?.message}`;
  const more = others.length > 0 ? `, and ${others.length} more` : "";
  return `check the vector, as the model fails it too: ${describeDifference(first)}${more}`;
}

/** Where the vector or the choice of readings may be at fault, and not the device. */
export function modelNotes(
  vector: Vector,
  answer: Answer,
  rehearsal: Rehearsal,
  readings: Readings,
): string[] {
  const doubt = modelDoubt(vector, rehearsal, readings);
  if (doubt) return [doubt];
  if (differences(vector, answer).length === 0) return [];
  const flags = fittingReadings(vector, readings, rehearsal.consulted, (other) =>
    sameAnswer(vector, other, answer),
  );
  return flags ? [`the answer is right under ${flags}; svconform probe finds a device's readings`] : [];
}
