import { indexSlot, range, type Shape, WIDTHS } from "@svconform/spec-model";
import type { Choices } from "./choices";
import { type Placement, registersFor, type Sketch } from "./sketch";

/** How many indices an Indexed shape may read in so many steps. */
export const slotsRead = (shape: Shape, steps: number): number =>
  1 + Math.max(0, ...range(0, steps).map((step) => indexSlot(shape, step).index));

/** Fills registers of their own with indices below MAXVL, and returns the first. `ew` is the width's code. */
export function placeIndices(
  choices: Choices,
  sketch: Sketch,
  { slots, ew, maxvl }: { slots: number; ew: number; maxvl: number },
  where: Placement = { alignment: 2 },
): number {
  const count = registersFor("gpr", slots, WIDTHS[ew]);
  const first = sketch.allocate(choices, "indices", "gpr", count, where);
  sketch.fill("gpr", first, count, WIDTHS[ew], () => sketch.data.below(maxvl));
  return first;
}
