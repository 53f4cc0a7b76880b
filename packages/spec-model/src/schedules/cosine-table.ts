import type { Shape } from "../state/svshape";
import { doubling, type Entry, type Pass, range, type TripleLoop, tripleLoop } from "./loops";
import { bySubmode } from "./submode";

/** For each cosine that the inner butterflies need: its place in the table, its c and its size. */
export function cosineTable(shape: Shape): Entry[] {
  const loops: TripleLoop = {
    sizes: doubling(2, shape.x + 1),
    middle: (size) => range(0, size / 2),
    inner: () => [0],
  };
  let step = 0;
  const column = bySubmode<(pass: Pass) => number>(shape, [
    () => step++,
    undefined,
    ({ middle: c }) => c,
    ({ size }) => size,
  ]);
  return tripleLoop(loops, shape.invxyz & 1, column);
}
