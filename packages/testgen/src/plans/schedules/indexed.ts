import { encodeSvstate, hex, range, type Shape, WIDTHS } from "@svconform/spec-model";
import { type Case, cross, schedule } from "../support/case";
import { packed, permutation } from "../support/values";

const BYTES = WIDTHS.indexOf(8);

/** An Indexed schedule over `count` different indices, all below `maxvl`. */
function lookup(
  id: string,
  title: string,
  shape: Partial<Shape>,
  count: number,
  steps = count,
  maxvl = count + 3,
): Case {
  const { z = 4, skip = 0 } = shape;
  const indices = packed(2 * z, WIDTHS[skip], permutation(maxvl, id).slice(0, count));
  const initial = { ...indices, svstate: hex(encodeSvstate({ maxvl, vl: Math.min(steps, maxvl) })) };
  return schedule(`indexed/${id}`, title, { permute: 6, z, ...shape }, { steps, initial });
}

export const indexedSchedules = (): Case[] => [
  ...cross([6, 7], range(0, 8), (permute, invxyz) =>
    WIDTHS.map((width, skip) =>
      lookup(
        `walk/permute${permute}-inv${invxyz}-w${width}`,
        `A 3x4 walk with permute ${permute} and invxyz ${invxyz} over ${width}-bit indices`,
        { x: 2, y: 3, permute, invxyz, skip },
        12,
      ),
    ),
  ),
  ...range(0, 64).map((z) =>
    lookup(`svgpr/${z}`, `Indices start at r${2 * z}`, { x: 7, z, skip: WIDTHS.indexOf(16) }, 8),
  ),
  ...range(2, 65).flatMap((n) => [
    lookup(
      `size-x/${n}`,
      `${n} indices along x, then the first again`,
      { x: n - 1, skip: BYTES, invxyz: n % 2 },
      n,
      n + 1,
    ),
    lookup(
      `size-y/${n}`,
      `${n} indices along y, then the first again`,
      { y: n - 1, skip: BYTES, invxyz: 2 * (n % 2) },
      n,
      n + 1,
    ),
  ]),
  ...range(1, 16).map((offset) =>
    lookup(
      `offset/${offset}`,
      `Offset ${offset} is added to the index, not to its slot`,
      { x: 3, offset },
      4,
    ),
  ),
  ...WIDTHS.flatMap((width, skip) => [
    lookup(`one-by-one/w${width}`, `A 1x1 shape reads ${width}-bit indices in turn`, { skip }, 10),
    lookup(
      `large/w${width}`,
      `${width}-bit indices go up to 126`,
      { x: 9, y: 4, permute: 7, skip },
      50,
      50,
      127,
    ),
  ]),
  lookup("one-by-one/transposed", "A 1x1 shape reads indices in turn under permute 7 too", { permute: 7 }, 5),
  lookup("one-by-one/127-steps", "A 1x1 shape reads 127 indices", { skip: BYTES }, 127, 127, 127),
  lookup(
    "large/offset",
    "Index 126 with offset 15 needs eight bits",
    { x: 63, y: 1, skip: BYTES, offset: 15 },
    127,
    127,
    127,
  ),
];
