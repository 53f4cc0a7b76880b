import { ADVANCING_VF, encodeShape, FAMILY, type Shape, TRANSFORMS } from "@svconform/spec-model";
import { constant, type Draw, type Move, one, scalar, vector } from "./draw";
import { INDEX_BITS, SCRATCH } from "./pools";

// The moves that set VL, REMAP, indices and the step, or read them back.

/** Whether a loop may be Vertical-First: its svstep turns on a reading. */
const verticalFirst = ({ luck, terms }: Draw): number =>
  Number(!terms.avoided.has("svstep-vf") && luck.chance(55));

export function length(draw: Draw): Move {
  const { luck } = draw;
  const N = luck.pick([1, 2, 3, 3, 4, 4, 4, 5, 5, 6, 6, 7, 8, 8, 9, 12, 20, 34]);
  const RT = luck.chance(20) ? scalar(draw, "data", 0) : 0;
  const dot = luck.chance(10) ? "." : "";
  // An index register holds 0 to 3.
  const from = luck.weighted({ both: 55, immediate: 18, index: 12, scratch: 15 });
  if (from === "both") return one(`setvl${dot} 0,0,${N},${verticalFirst(draw)},1,1`);
  if (from === "immediate") return one(`setvl${dot} 0,0,${N},0,1,0`);
  if (from === "index") return one(`setvl${dot} ${RT},${scalar(draw, "index")},1,0,1,0`, "data");
  return {
    lines: [`li ${SCRATCH},${luck.pick([0, N, N, N])}`, `setvl${dot} ${RT},${SCRATCH},1,0,1,0`],
    writes: "data",
  };
}

export function svremap({ luck }: Draw): Move {
  const SVme = luck.chance(22)
    ? 0
    : luck.pick([1, 1, 2, 3, 4, 7, 8, 8, 9, 9, 10, 11, 11, 15, 15, 27, 31, 31]);
  return one(`svremap ${SVme},${[0, 0, 0, 0, 0].map(() => luck.below(4))},${Number(luck.chance(55))}`);
}

export function svshape(draw: Draw): Move {
  const { luck } = draw;
  const matrix = `${luck.between(1, 3)},${luck.between(1, 3)},${luck.between(1, 2)},0`;
  const other = luck.pick([
    `${luck.between(3, 8)},1,1,7`,
    `${luck.pick([4, 8])},1,1,${luck.pick([6, 14, 15])}`,
    `8,1,1,${luck.pick([3, 11])}`,
  ]);
  return one(`svshape ${luck.chance(60) ? matrix : other},${verticalFirst(draw)}`);
}

/** rmm and mm, which svindex and svshape2 share. */
function installation({ luck }: Draw): [rmm: number, mm: number] {
  return luck.chance(55) ? [luck.below(16), 1] : [luck.between(1, 15), 0];
}

export function svshape2(draw: Draw): Move {
  const { luck } = draw;
  const [rmm, mm] = installation(draw);
  return one(
    `svshape2 ${luck.below(4)},${luck.below(2)},${rmm},${luck.between(1, 5)},${Number(luck.chance(20))},${mm}`,
  );
}

/** New indices, cut from data. */
function indices(draw: Draw): string {
  const { luck, pools } = draw;
  const [first] = pools.index;
  return luck.pick([
    `and ${scalar(draw, "index")},${scalar(draw, "data")},${INDEX_BITS}`,
    `xori ${first + luck.below(4)},${first + luck.below(4)},${luck.between(1, 3)}`,
    `sv.and *${first},${vector(draw, "data")},${INDEX_BITS}`,
  ]);
}

export function svindex(draw: Draw): Move {
  const { luck, pools, terms } = draw;
  const [rmm, mm] = installation(draw);
  const SVG = pools.index[0] / (terms.readings["svindex-base"] === "spec" ? 4 : 2);
  const line = `svindex ${SVG},${rmm},${luck.between(2, 4)},0,0,${mm},0`;
  return { lines: luck.chance(65) ? [indices(draw), line] : [line], writes: "index" };
}

function shapeOf({ luck, pools }: Draw, kind: "matrix" | "indexed" | "tree" | "transform"): Partial<Shape> {
  const offset = luck.pick([0, 0, 0, 1, 2, 3]);
  if (kind === "indexed")
    return { x: luck.between(1, 3), permute: 6, z: pools.index[0] / 2, invxyz: luck.below(2), offset };
  if (kind === "tree")
    return {
      family: FAMILY.reduction,
      x: luck.between(5, 8),
      skip: luck.below(2),
      invxyz: luck.below(2),
      offset,
    };
  if (kind === "transform") {
    const y = TRANSFORMS.indexOf(luck.pick(["dct-inner-table", "dct-inner-on-the-fly"]));
    return {
      family: FAMILY.transform,
      x: 7,
      y,
      permute: 1,
      invxyz: luck.below(8),
      skip: luck.below(2),
      offset,
    };
  }
  const [x, y, z] = [luck.between(1, 3), luck.below(3), luck.below(2)];
  return {
    x,
    y,
    z,
    permute: luck.below(6),
    invxyz: luck.below(8),
    skip: luck.pick([0, 0, 0, 1, 2, 3]),
    offset,
  };
}

/** An SVSHAPE that REMAP is using, if there is one. */
function shapeInUse({ luck, recent }: Draw): number {
  const used = recent.flatMap(({ remapped }) => remapped.flatMap(({ shape }) => shape ?? []));
  return used.length > 0 && luck.chance(70) ? luck.pick(used) : luck.below(4);
}

/** A new shape, or the old one with one bit of its offset, skip or mirrors changed. */
export function moveToShape(draw: Draw): Move {
  const { luck } = draw;
  const spr = `svshape${shapeInUse(draw)}`;
  const install = `mtspr ${spr},${SCRATCH}`;
  if (luck.chance(30)) {
    const bit = encodeShape(
      luck.pick([{ offset: 1 }, { offset: 2 }, { invxyz: 1 }, { invxyz: 2 }, { skip: 1 }]),
    );
    return { lines: [`mfspr ${SCRATCH},${spr}`, `xori ${SCRATCH},${SCRATCH},${bit}`, install] };
  }
  const kind = luck.weighted({ matrix: 50, indexed: 30, tree: 8, transform: 12 });
  const fresh = kind === "indexed" && luck.chance(70) ? [indices(draw)] : [];
  return {
    lines: [...constant(SCRATCH, encodeShape(shapeOf(draw, kind))), ...fresh, install],
    writes: "index",
  };
}

/** New indices under the same Indexed shape, which must then be set up again. */
export function reindex(draw: Draw): Move {
  const spr = `svshape${shapeInUse(draw)}`;
  return { lines: [`mfspr ${SCRATCH},${spr}`, indices(draw), `mtspr ${spr},${SCRATCH}`], writes: "index" };
}

export function readBack(draw: Draw): Move {
  const { luck, recent } = draw;
  const written = (recent[0]?.accesses ?? []).filter(
    ({ role, operand }) => role === "write" && operand.startsWith("sv"),
  );
  const spr =
    written.length > 0
      ? luck.pick(written).operand
      : luck.pick(["svstate", "svstate", `svshape${luck.below(4)}`, "ctr"]);
  return one(`mfspr ${scalar(draw, "data", 0)},${spr}`, "data");
}

/** SVSTATE goes out and comes back with one bit of a slot or of SVme changed. */
export const moveToSvstate = ({ luck }: Draw): Move => ({
  lines: [
    `mfspr ${SCRATCH},svstate`,
    `lis 0,${2 ** luck.between(1, 14)}`,
    `xor ${SCRATCH},${SCRATCH},0`,
    `mtspr svstate,${SCRATCH}`,
  ],
});

/** Setting pack and unpack never advances, so no reading matters. */
export const packing = (draw: Draw): Move =>
  one(`svstep ${scalar(draw, "data", 0)},0,${13 + draw.luck.pick([0, 0, 1, 2, 3])},0`, "data");

export function svstep(draw: Draw): Move {
  const { luck, terms } = draw;
  const vf = ADVANCING_VF[terms.readings["svstep-vf"]];
  return one(
    `svstep ${scalar(draw, "data", 0)},0,${luck.between(2, 7)},${luck.chance(85) ? vf : 1 - vf}`,
    "data",
  );
}

export const readSchedule = (draw: Draw): Move =>
  one(`sv.svstep ${vector(draw, "data", 20)},0,${draw.luck.chance(80) ? 2 + shapeInUse(draw) : 6},1`, "data");
