import {
  FAMILY,
  FFT_SUBMODES,
  INDEXED_PERMUTE,
  isTransform,
  LARGEST_SIZE,
  type Readings,
  SCHEDULE_KINDS,
  type ScheduleKind,
  type Shape,
  TRANSFORMS,
  type Transform,
} from "@svconform/spec-model";
import type { Choices } from "./choices";
import { scheduleFeatures } from "./features";

export const allowedKinds = (allows: (feature: string) => boolean): ScheduleKind[] =>
  SCHEDULE_KINDS.filter((kind) => scheduleFeatures(kind).every(allows));

/** The submodes that each transform gives a meaning. */
function submodesOf(kind: Transform, readings: Readings): readonly number[] {
  if (kind === "fft") return FFT_SUBMODES[readings["fft-submodes"]];
  if (kind === "dct-inner-table") return [0, 1, 2];
  return kind === "cosine-table" ? [0, 2, 3] : [0, 1, 2, 3];
}

/** The values of submode2 that svshape writes, and 0 for data in plain order. */
const DATA_ORDERS: Record<Transform, number[]> = {
  fft: [0],
  "dct-inner-on-the-fly": [0, 1, 3],
  "dct-inner-table": [0, 1, 3],
  "dct-outer": [0, 1, 3, 4],
  "cosine-table": [0],
  "half-swap": [0, 1],
};

/** How large the size fields may be. */
export interface Bounds {
  x: number;
  /** The other sizes, and a transform's stride. */
  rest: number;
}

export const ANY_SIZE: Bounds = { x: LARGEST_SIZE, rest: LARGEST_SIZE };

function transformShape(choices: Choices, kind: Transform, readings: Readings, most: Bounds): Partial<Shape> {
  const heedsAllInversions = kind !== "cosine-table" && kind !== "half-swap";
  const hasInverse = kind !== "fft" && kind !== "cosine-table";
  return {
    family: hasInverse && choices.chance("inverse", 50) ? FAMILY.inverse : FAMILY.transform,
    x: 2 ** choices.size("log2", kind === "dct-outer" ? 2 : 1, 4, Math.log2(Math.min(most.x, 32))) - 1,
    y: TRANSFORMS.indexOf(kind),
    z: choices.chance("strided", 30) ? choices.size("stride", 1, 3, most.rest - 1) : 0,
    permute: choices.pick("submode2", DATA_ORDERS[kind]),
    invxyz: choices.number("invxyz", 0, heedsAllInversions ? 7 : 1),
    skip: choices.pick("submode", submodesOf(kind, readings)),
  };
}

/** A shape of this kind that sets only the bits which the kind is said to heed. Indexed lacks its SVGPR. */
export function chooseShape(
  choices: Choices,
  kind: ScheduleKind,
  readings: Readings,
  most: Bounds,
): Partial<Shape> {
  if (kind === "linear") return {};
  const offset = choices.chance("has offset", 30) ? choices.number("offset", 1, 15) : 0;
  if (isTransform(kind)) return { ...transformShape(choices, kind, readings, most), offset };
  if (kind === "reduction" || kind === "prefix-sum") {
    return {
      family: FAMILY.reduction,
      x: choices.size("x", 1, 11, most.x - 1),
      invxyz: choices.number("invxyz", 0, kind === "reduction" ? 3 : 1),
      skip: choices.number("side", 0, 1) + (kind === "reduction" ? 0 : 2),
      offset,
    };
  }
  return {
    x: choices.size("x", 0, 4, most.x - 1),
    y: choices.size("y", 0, 3, most.rest - 1),
    z: kind === "matrix" ? choices.size("z", 0, 2, most.rest - 1) : 0,
    permute:
      kind === "matrix"
        ? choices.number("permute", 0, INDEXED_PERMUTE - 1)
        : INDEXED_PERMUTE + choices.number("yx", 0, 1),
    invxyz: choices.number("invxyz", 0, 7),
    skip: choices.number("skip", 0, 3),
    offset,
  };
}
