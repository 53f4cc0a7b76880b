import { isTransform, type ScheduleKind } from "@svconform/spec-model";

export interface RandomOptions {
  /** Features that the stimulus must not need, such as those that a device lacks. */
  avoid?: Iterable<string>;
}

export function scheduleFeatures(kind: ScheduleKind): string[] {
  if (kind === "half-swap") return ["fft", "dct"];
  return isTransform(kind) && kind !== "fft" ? ["dct"] : [kind];
}
