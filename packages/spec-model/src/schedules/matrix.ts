import { hasBit } from "../bits";
import type { Shape } from "../state/svshape";
import { type Entry, loopEnds } from "./loops";

/** For each permute value, the axes (0 is x) from the least significant in the index to the most. */
export const AXIS_ORDERS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
] as const;

/** Counts x fastest, then y, then z, and starts again for ever. */
export function matrix(shape: Shape, step: number): Entry {
  const sizes = [shape.x + 1, shape.y + 1, shape.z + 1];
  const counts = [
    step % sizes[0],
    Math.floor(step / sizes[0]) % sizes[1],
    Math.floor(step / (sizes[0] * sizes[1])) % sizes[2],
  ];
  let index = 0;
  let weight = 1;
  for (let place = 1; place <= 3; place++) {
    if (place === shape.skip) continue;
    const axis = AXIS_ORDERS[shape.permute][place - 1];
    const coordinate = hasBit(shape.invxyz, axis) ? sizes[axis] - 1 - counts[axis] : counts[axis];
    index += coordinate * weight;
    weight *= sizes[axis];
  }
  return { index, loopEnds: loopEnds(counts[0] === shape.x, counts[1] === shape.y, counts[2] === shape.z) };
}
