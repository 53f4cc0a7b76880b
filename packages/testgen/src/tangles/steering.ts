import { CR_BASES, FIRST_CR_MASK } from "@svconform/spec-model";
import { constant, type Draw, type Move, one, registerFrom, scalar, vector } from "./draw";
import { freshPointer, OFFSET_BITS } from "./pools";

// The moves that steer the others by data: they set masks, addresses and CR Fields, or branch.

export function mask(draw: Draw): Move {
  const { luck, pools, recent } = draw;
  const read = recent.flatMap(({ prefix }) =>
    prefix?.destinationMask ? [[3, 3, 10, 30][(prefix.destinationMask % 8) >> 1]] : [],
  );
  const target = read.length > 0 && luck.chance(70) ? read[0] : luck.pick(pools.mask);
  const line = luck.pick([
    `li ${target},${luck.pick([0, 0, -1, luck.below(4)])}`,
    `addi ${target},${scalar(draw, "index")},0`,
    `xor ${target},${target},${scalar(draw, "data")}`,
    `add ${target},${scalar(draw, "data")},${scalar(draw, "data")}`,
    `sv.xor ${target},${vector(draw, "data")},${target}`,
    `lbz ${target},${luck.below(24)}(${scalar(draw, "pointer")})`,
    `mfcr ${target}`,
  ]);
  return one(line, "mask");
}

/** A write to the CR Fields that masks are made of. */
export function crMask(draw: Draw): Move {
  const { luck, terms, recent } = draw;
  const first = CR_BASES[terms.readings["cr-base"]].predicates;
  const code = recent.find(({ prefix }) => prefix && prefix.destinationMask >= FIRST_CR_MASK)?.prefix
    ?.destinationMask;
  const bit = 4 * first + (code ? (code - FIRST_CR_MASK) >> 1 : luck.below(4));
  return one(
    luck.pick([
      `sv.cmp *${first},1,${vector(draw, "data")},${vector(draw, "data")}`,
      `sv.crxor *${bit},*${bit},*${luck.pick([0, 16, 32]) + luck.below(4)}`,
      `sv.cror *${bit},*${luck.below(4)},*${16 + luck.below(4)}`,
    ]),
  );
}

export function pointer(draw: Draw): Move {
  const { luck } = draw;
  const [target, source] = [scalar(draw, "pointer"), scalar(draw, "pointer")];
  if (luck.chance(30)) return { lines: constant(target, freshPointer(luck)), writes: "pointer" };
  const step = 8 * luck.between(-3, 2);
  return one(
    luck.pick([
      `addi ${target},${source},${step}`,
      `sv.addi ${vector(draw, "pointer")},${vector(draw, "pointer")},${step}`,
    ]),
    "pointer",
  );
}

export const offset = (draw: Draw): Move =>
  one(
    draw.luck.pick([
      `and ${scalar(draw, "offset")},${scalar(draw, "data")},${OFFSET_BITS}`,
      `sv.and ${vector(draw, "offset")},${vector(draw, "data")},${OFFSET_BITS}`,
    ]),
    "offset",
  );

export const wholeCr = (draw: Draw): Move =>
  one(
    draw.luck.chance(70)
      ? `mfcr ${scalar(draw, "data", 0)}`
      : `mtcrf ${draw.luck.pick([0xff, 0x0f, 0xc0, 0x36])},${scalar(draw, "data")}`,
    "data",
  );

/** A branch on a CR bit, over an instruction that shows whether it was taken. */
export function skip(draw: Draw): Move {
  const { luck } = draw;
  const bit = 4 * registerFrom(draw, "cr", false, 80, 8) + luck.below(3);
  const target = scalar(draw, "data", 0);
  return {
    lines: [`bc ${luck.pick([4, 12])},${bit},8`, `addi ${target},${target},${luck.between(1, 999)}`],
    writes: "data",
  };
}
