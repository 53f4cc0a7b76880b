import {
  FAMILY,
  type ScheduleKind,
  type Shape,
  type Slot,
  type State,
  TRANSFORMS,
  type Transform,
} from "@svconform/spec-model";
import type { Remap } from "./remap";
import { gprs } from "./values";

/** A small example of one kind of schedule, for crossing with everything else. */
export interface Order {
  kind: ScheduleKind;
  vl: number;
  /** Two different walks, neither of them plain, with indices below `ORDER_SPAN`. */
  shapes: [Partial<Shape>, Partial<Shape>];
  initial?: State;
}

export const ORDER_SPAN = 8;

export const transformShape = (kind: Transform, n: number, more: Partial<Shape> = {}): Partial<Shape> => ({
  family: FAMILY.transform,
  y: TRANSFORMS.indexOf(kind),
  x: n - 1,
  ...more,
});

export const treeShape = (n: number, submode: number, more: Partial<Shape> = {}): Partial<Shape> => ({
  family: FAMILY.reduction,
  x: n - 1,
  skip: submode,
  ...more,
});

const transform = (kind: Transform, vl: number, one: Partial<Shape>, other: Partial<Shape>): Order => ({
  kind,
  vl,
  shapes: [transformShape(kind, ORDER_SPAN, one), transformShape(kind, ORDER_SPAN, other)],
});

export const MATRIX: Order = {
  kind: "matrix",
  vl: 6,
  shapes: [
    { x: 2, y: 1, permute: 2, offset: 1 },
    { x: 1, y: 2, invxyz: 2 },
  ],
};

export const ORDERS: readonly Order[] = [
  MATRIX,
  {
    kind: "indexed",
    vl: 6,
    shapes: [
      { x: 5, permute: 6, z: 6 },
      { x: 2, y: 1, permute: 7, z: 6, offset: 1 },
    ],
    initial: gprs(12, [4, 2, 5, 0, 3, 1]),
  },
  transform("fft", 6, { invxyz: 2 }, { invxyz: 5 }),
  transform("dct-inner-on-the-fly", 6, { permute: 1, invxyz: 1, skip: 1 }, { permute: 1, invxyz: 1 }),
  transform("dct-outer", 5, { permute: 4, skip: 1 }, { permute: 4 }),
  transform(
    "dct-inner-table",
    6,
    { family: FAMILY.inverse, permute: 3, skip: 1 },
    { family: FAMILY.inverse, permute: 3 },
  ),
  transform("cosine-table", 7, { skip: 2, invxyz: 1, offset: 2 }, { skip: 2, offset: 1 }),
  transform("half-swap", 6, { family: FAMILY.inverse }, { invxyz: 1 }),
  { kind: "reduction", vl: 5, shapes: [treeShape(6, 1), treeShape(6, 0)] },
  { kind: "prefix-sum", vl: 7, shapes: [treeShape(6, 3), treeShape(6, 2)] },
];

/** The others are UNDEFINED with a predicate, but for reduction, where it means something else. */
export const MASKABLE_ORDERS = ORDERS.filter(({ kind }) => kind === "matrix" || kind === "indexed");

/** The order on `slots`, which take its two walks in turn. */
export const through = (
  { vl, shapes, initial }: Order,
  slots: readonly Slot[],
  more: Partial<Remap> = {},
): Remap => ({
  vl,
  initial,
  ...more,
  slots: { ...Object.fromEntries(slots.map((slot, at) => [slot, shapes[at % 2]])), ...more.slots },
});
