import { type Readings, range } from "@svconform/spec-model";
import { Dice } from "../../data/dice";
import { type Mode, svshape } from "../set-up/svshape";
import { type Case, cross, given, program, type Sketch, sequence } from "../support/case";
import { floats, gprs, MIDDLE } from "../support/values";

/**
 * Small whole numbers stand in for the true cosines, so that no result is rounded. The model's own tests
 * run the same programs with the true ones.
 */
export function coefficients(count: number, first = 64): Sketch {
  const limit = count > 16 ? 5 : 9;
  const deal = new Dice(`coefficients ${count}`).dealer(
    range(2, limit + 1).flatMap((value) => [value, -value]),
  );
  return given(floats(first, range(0, count).map(deal)));
}

interface Algorithm {
  load: Mode;
  slots: string;
  passes: [Mode, string][];
}

const [FFMADDS, FDMADDS, FADDS] = [
  "sv.ffmadds *32,*64,*32",
  "sv.fdmadds *32,*64,*32",
  "sv.fadds *32,*32,*32",
];

export const ALGORITHMS = {
  fft: { load: "fft-half-swap", slots: "1,0,2,0,1", passes: [["fft", FFMADDS]] },
  dct: {
    load: "dct-half-swap",
    slots: "1,0,2,0,1",
    passes: [
      ["dct-inner", FDMADDS],
      ["dct-outer", FADDS],
    ],
  },
  idct: {
    load: "idct-half-swap",
    slots: "0,1,2,1,0",
    passes: [
      ["idct-outer", FADDS],
      ["idct-inner", FFMADDS],
    ],
  },
} satisfies Record<string, Algorithm>;

const NAMES = Object.keys(ALGORITHMS) as (keyof typeof ALGORITHMS)[];
const SIZES = [4, 8, 16, 32];
const folder = (name: string): string => (name === "fft" ? "fft" : "dct");

const loadInOrder = (mode: Mode, n: number, readings: Readings): Sketch =>
  sequence(svshape(mode, readings, n), "svremap 1,0,0,0,0,0,0", "sv.lfs *32,0(9)", given(gprs(9, [MIDDLE])));

function passes(
  { slots }: Algorithm,
  list: Algorithm["passes"],
  n: number,
  readings: Readings,
  stride = 1,
): Sketch {
  const lines = list.flatMap(([mode, line]) => [svshape(mode, readings, n, stride), line]);
  const count = list.some(([mode]) => mode === "fft") ? (n / 2) * stride : n - 1;
  return sequence(
    `svremap 31,${slots},1`,
    ...lines,
    list.some(([, line]) => line !== FADDS) ? coefficients(count) : given(),
  );
}

export const transformCases = (): Case[] => [
  ...cross(NAMES, SIZES, (name, n) => {
    const algorithm: Algorithm = ALGORITHMS[name];
    return [
      program(`${folder(name)}/whole/${name}-n${n}`, `The whole ${name} of ${n} points`, (readings) =>
        sequence(loadInOrder(algorithm.load, n, readings), passes(algorithm, algorithm.passes, n, readings)),
      ),
      program(
        `${folder(name)}/passes/${algorithm.load}-n${n}`,
        `${n} points loaded in ${algorithm.load} order`,
        (readings) => loadInOrder(algorithm.load, n, readings),
      ),
      ...algorithm.passes.map((pass) =>
        program(
          `${folder(name)}/passes/${pass[0]}-n${n}`,
          `The ${pass[0]} pass over ${n} points`,
          (readings) => passes(algorithm, [pass], n, readings),
        ),
      ),
    ];
  }),
  ...cross(
    NAMES,
    [
      [4, 3],
      [8, 2],
    ],
    (name, [n, stride]) => {
      const algorithm: Algorithm = ALGORITHMS[name];
      return algorithm.passes.map((pass) =>
        program(
          `${folder(name)}/passes/${pass[0]}-n${n}-stride${stride}`,
          `The ${pass[0]} pass over a column with stride ${stride}`,
          (readings) => passes(algorithm, [pass], n, readings, stride),
        ),
      );
    },
  ),
  program(
    "fft/passes/ffadds",
    "ffadds gives a sum and a difference",
    sequence("svshape 8,1,1,1,0", "svremap 27,1,0,0,0,1,0", "sv.ffadds *32,*32,*32"),
  ),
  ...cross(
    ["cosine-table", "inverse-cosine-table", "dct-inner-4", "idct-inner-12"] as Mode[],
    range(0, 3),
    (mode, number) =>
      program(
        `dct/coefficients/${mode}-shape${number}`,
        `sv.svstep lists what SVSHAPE${number} of ${mode} gives`,
        (readings) =>
          sequence(svshape(mode, readings, 8), "svremap 0,0,0,0,0,0,1", `sv.svstep *32,0,${number + 2},1`),
      ),
  ),
];
