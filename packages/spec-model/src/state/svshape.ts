import { type BitRange, pack, unpack } from "../bits";
import { memoizeWords } from "../memo";

/**
 * The fields carry their Matrix names. Indexed reads `z` as SVGPR and `skip` as the index width.
 * Transforms read `y` as the schedule, `z` as the stride, `permute` as submode2 and `skip` as the submode.
 */
export const SVSHAPE = {
  x: [0, 5],
  y: [6, 11],
  z: [12, 17],
  permute: [18, 20],
  invxyz: [21, 23],
  offset: [24, 27],
  skip: [28, 29],
  family: [30, 31],
} as const satisfies Record<string, BitRange>;

export type Shape = Readonly<Record<keyof typeof SVSHAPE, number>>;

export const SHAPE_COUNT = 4;
export const LARGEST_SIZE = 64;

export const FAMILY = { matrix: 0, transform: 1, reduction: 2, inverse: 3 } as const;

/** A permute of this or more turns a Matrix shape into an Indexed one. */
export const INDEXED_PERMUTE = 6;

export const decodeShape: (word: number) => Shape = memoizeWords(
  (word: number): Shape => unpack(SVSHAPE, word),
);
export const encodeShape = (shape: Partial<Shape>): number => pack(SVSHAPE, shape);

export const isIndexed = (shape: Shape): boolean =>
  shape.family === FAMILY.matrix && shape.permute >= INDEXED_PERMUTE;
