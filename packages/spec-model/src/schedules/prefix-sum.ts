import { hasBit } from "../bits";
import type { Shape } from "../state/svshape";
import { doubling, type Entry, range } from "./loops";

/** A work-efficient scan, up the tree and down again. Submode 2 gives left elements, submode 3 right ones. */
export function prefixSum(shape: Shape): Entry[] {
  const n = shape.x + 1;
  const group = (gap: number, first: number): number[] =>
    range(first, n, 2 * gap)
      .reverse()
      .map((p) => (shape.skip === 2 ? p - gap : p));
  const gaps = doubling(1, n);
  const up = gaps.flatMap((gap) => group(gap, 2 * gap - 1));
  const down = gaps.toReversed().flatMap((gap) => group(gap, 3 * gap - 1));
  // No source gives this schedule's loop ends.
  return [...up, ...down].map((p) => ({ index: hasBit(shape.invxyz, 0) ? n - 1 - p : p, loopEnds: 0 }));
}
