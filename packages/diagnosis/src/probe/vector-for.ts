import type { Vector } from "@svconform/formats";
import type { Readings } from "@svconform/spec-model";
import { realize } from "@svconform/testgen";
import type { Stimulus } from "../stimulus";

/** The vector of a stimulus of ours, which the model must be able to run. */
export function vectorFor(id: string, stimulus: Stimulus, readings: Readings): Vector {
  const realized = realize({ id, ...stimulus }, readings);
  if ("problem" in realized) throw new Error(`${id}: ${realized.problem}`);
  return realized.vector;
}
