import { undefinedBehaviour } from "../outcome";
import { FFT_SUBMODES } from "../schedules/fft";
import { TRANSFORMS, type Transform } from "../schedules/kinds";
import type { Machine } from "../state/machine";
import { FAMILY, type Shape } from "../state/svshape";
import type { Operands } from "./definition";

export const SVRM = { matrix: 0, fft: 1, reduction: 7 } as const;
/** With SVRM 7, this Y asks for a prefix sum. */
export const PREFIX_SUM_Y = 3;

type Fields = Partial<Shape>;

const submodes = (...list: readonly number[]): Fields[] => list.map((skip) => ({ skip }));
/** A coefficient table is dense, whatever the data's stride. */
const unstrided = (skip: number): Fields => ({ skip, z: 0 });

const transform = (name: Transform, common: Fields, shapes: Fields[]): Fields[] =>
  shapes.map((shape) => ({ family: FAMILY.transform, y: TRANSFORMS.indexOf(name), ...common, ...shape }));

function dctInner(machine: Machine, svrm: number, common: Fields): Fields[] {
  const lowCode = svrm % 8 === 2;
  const libresoc = machine.reading("dct-inner-svrm") === "libresoc";
  if (libresoc && lowCode)
    throw undefinedBehaviour("reserved-value", `SVRM ${svrm} under dct-inner-svrm=libresoc`);
  const shapes = [...submodes(1, 0), unstrided(2)];
  return libresoc || lowCode
    ? transform("dct-inner-table", common, shapes)
    : transform("dct-inner-on-the-fly", common, [...shapes, ...submodes(3)]);
}

/** What each SVRM puts into SVSHAPE0 and on, besides the sizes. */
export function shapesForMode(machine: Machine, { SVRM: svrm, Y }: Operands): Fields[] {
  const inverse = FAMILY.inverse;
  switch (svrm) {
    case SVRM.matrix:
      return [
        { permute: 0, skip: 3 },
        { permute: 1, skip: 1 },
        { permute: 1, skip: 3 },
        { permute: 0, skip: 3 },
      ].map((shape) => ({ ...shape, y: Y - 1 }));
    case SVRM.fft:
      return transform("fft", {}, submodes(...FFT_SUBMODES[machine.reading("fft-submodes")]));
    case 2:
    case 4:
      return dctInner(machine, svrm, { permute: 1, invxyz: 1 });
    case 10:
    case 12:
      return dctInner(machine, svrm, { family: inverse, permute: 3 });
    case 3:
      return transform("dct-outer", { permute: 4 }, [...submodes(0, 1), unstrided(0)]);
    case 11:
      return transform("dct-outer", { family: inverse, permute: 3, invxyz: 5 }, [
        ...submodes(0, 1),
        unstrided(0),
      ]);
    case 5:
      return transform("cosine-table", { invxyz: 1 }, submodes(0, 2, 3));
    case 13:
      return transform("cosine-table", {}, submodes(0, 2, 3));
    case 6:
      return transform("half-swap", { family: inverse }, submodes(0));
    case 14:
      return transform("half-swap", { family: inverse, permute: 1 }, submodes(0));
    case SVRM.reduction: {
      const shapes = Y === PREFIX_SUM_Y ? submodes(2, 3) : submodes(0, 1);
      return shapes.map((shape) => ({ ...shape, family: FAMILY.reduction }));
    }
    // 8 and 9 decode as svshape2, which leaves 15.
    default:
      return transform("half-swap", {}, submodes(0));
  }
}
