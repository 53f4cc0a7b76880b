import { hex, range } from "@svconform/spec-model";
import { Dice } from "../../data/dice";
import { BITS, type Case, cross, schedule } from "../support/case";
import { treeShape } from "../support/orders";

const SIDES = ["left", "right"];
const SIZES = range(2, 65);
/** Around each power of two, where a tree gains a level. */
const EDGE_SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64];

const bitCount = (mask: bigint): number => mask.toString(2).replaceAll("0", "").length;

function predicated(group: string, n: number, mask: bigint, invxyz: number): Case[] {
  return BITS.map((side) =>
    schedule(
      `reduction/${group}/n${n}-mask${mask.toString(16)}-inv${invxyz}-${SIDES[side]}`,
      `The ${SIDES[side]} operands of ${n} elements under mask ${hex(mask)}, invxyz ${invxyz}`,
      treeShape(n, side, { invxyz }),
      { predicate: hex(mask) },
    ),
  );
}

/** A mask with the first two and last two elements on, so that it leaves work under any inversion. */
function scatteredMask(n: number, seed: number): bigint {
  const dice = new Dice(`mask ${n} ${seed}`);
  return range(0, n).reduce(
    (mask, k) => mask | (BigInt(k < 2 || k >= n - 2 ? 1 : dice.below(2)) << BigInt(k)),
    0n,
  );
}

export const treeSchedules = (): Case[] => [
  ...cross(SIZES, BITS, (n, side) => [
    schedule(
      `reduction/${SIDES[side]}/n${n}`,
      `The ${SIDES[side]} operands of a tree over ${n} elements`,
      treeShape(n, side),
    ),
    schedule(
      `prefix-sum/${SIDES[side]}/n${n}`,
      `The ${SIDES[side]} operands of a prefix sum over ${n} elements`,
      treeShape(n, 2 + side),
    ),
  ]),
  ...cross(EDGE_SIZES, BITS, (n, side) => [
    ...range(1, 4).map((invxyz) =>
      schedule(
        `reduction/inv${invxyz}/n${n}-${SIDES[side]}`,
        `The ${SIDES[side]} operands of ${n} elements with invxyz ${invxyz}`,
        treeShape(n, side, { invxyz }),
      ),
    ),
    schedule(
      `prefix-sum/mirrored/n${n}-${SIDES[side]}`,
      `The ${SIDES[side]} operands of a mirrored prefix sum over ${n} elements`,
      treeShape(n, 2 + side, { invxyz: 1 }),
    ),
  ]),
  ...range(1, 16).flatMap((offset) => [
    schedule(
      `reduction/offset/${offset}`,
      `A mirrored tree with offset ${offset}`,
      treeShape(5, offset % 2, { offset, invxyz: 1 }),
    ),
    schedule(
      `prefix-sum/offset/${offset}`,
      `A mirrored prefix sum with offset ${offset}`,
      treeShape(5, 2 + (offset % 2), { offset, invxyz: 1 }),
    ),
  ]),
  ...cross(
    BITS,
    range(0, 32)
      .map(BigInt)
      .filter((mask) => bitCount(mask) > 1),
    (invxyz, mask) => predicated(`masks-inv${invxyz}`, 5, mask, invxyz),
  ),
  ...cross([8, 13, 33, 64], range(0, 4), (n, invxyz) =>
    predicated("masks-wide", n, scatteredMask(n, invxyz), invxyz),
  ),
  ...[0xaan, 0xc0n, 0x88n, 0xeen].flatMap((mask) => predicated("masks-wide", 8, mask, 0)),
  ...[0xc000000000000000n, 0x8000000080000000n, 0xfffffffffffffffen].flatMap((mask) =>
    predicated("masks-wide", 64, mask, 0),
  ),
  ...predicated("masks-wide", 5, 0xfffffffffffffff6n, 0),
  schedule(
    "reduction/offset/masked",
    "The predicate counts elements before the offset",
    treeShape(6, 1, { offset: 3 }),
    { predicate: "0x2e" },
  ),
];
