import { range } from "@svconform/spec-model";
import { type Case, cross, schedule } from "../support/case";

const PERMUTES = range(0, 6);
/** Three different sizes, so that no two axes can be mistaken for each other. */
const BOX = { x: 1, y: 2, z: 3 };
const SIZES = range(1, 65);

export const matrixSchedules = (): Case[] => [
  ...cross(PERMUTES, range(0, 4), (permute, skip) =>
    range(0, 8).map((invxyz) =>
      schedule(
        `matrix/permute${permute}/skip${skip}-inv${invxyz}`,
        `A 2x3x4 walk with permute ${permute}, skip ${skip} and invxyz ${invxyz}`,
        { ...BOX, permute, skip, invxyz },
      ),
    ),
  ),
  ...SIZES.flatMap((n) => [
    schedule(
      `matrix/size-x/${n}`,
      `x has size ${n}, and weighs y`,
      { x: n - 1, y: 1, invxyz: n % 2 },
      { steps: n + 1 },
    ),
    schedule(
      `matrix/size-y/${n}`,
      `y has size ${n}, and weighs z`,
      { y: n - 1, z: 1, invxyz: 2 * (n % 2) },
      { steps: n + 1 },
    ),
    schedule(`matrix/size-z/${n}`, `z has size ${n}, and weighs x`, {
      x: 1,
      z: n - 1,
      permute: 4,
      invxyz: 4 * (n % 2),
    }),
  ]),
  ...range(1, 16).map((offset) =>
    schedule(`matrix/offset/${offset}`, `A mirrored transpose with offset ${offset}`, {
      x: 2,
      y: 1,
      permute: 2,
      invxyz: 1,
      offset,
    }),
  ),
  ...range(0, 4).map((skip) =>
    schedule(
      `matrix/wrap/skip${skip}`,
      `A 2x3x2 walk with skip ${skip} starts again`,
      { x: 1, y: 2, z: 1, permute: 3, skip },
      { steps: 27 },
    ),
  ),
  schedule(
    "matrix/wrap/one-element",
    "A 1x1x1 shape with an offset stays on one element",
    { offset: 5 },
    { steps: 4 },
  ),
  schedule(
    "matrix/wrap/127-steps",
    "A 3x2x2 walk repeats up to step 126",
    { x: 2, y: 1, z: 1, permute: 5 },
    { steps: 127 },
  ),
  ...PERMUTES.map((permute) =>
    schedule(`matrix/long/5x5x5-permute${permute}`, `125 steps with permute ${permute}`, {
      x: 4,
      y: 4,
      z: 4,
      permute,
      invxyz: permute,
    }),
  ),
  schedule("matrix/long/64x16", "Indices reach 1023, the last byte of the GPRs", {
    x: 63,
    y: 15,
    permute: 2,
    invxyz: 3,
  }),
  schedule("matrix/long/16x64", "A mirrored y of 64 weighs 16", { x: 15, y: 63, invxyz: 2 }),
  schedule("matrix/long/4x4x64", "A mirrored z of 64 weighs 16", { x: 3, y: 3, z: 63, invxyz: 4 }),
  schedule("matrix/long/64x64x64", "The largest sizes, with z dropped", {
    x: 63,
    y: 63,
    z: 63,
    skip: 3,
    invxyz: 5,
  }),
  schedule("matrix/zero/8-steps", "The all-zero shape gives each step its own number", {}, { steps: 8 }),
  schedule("matrix/zero/127-steps", "The all-zero shape counts up to 126", {}, { steps: 127 }),
];
