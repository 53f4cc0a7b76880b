import { type Readings, range } from "@svconform/spec-model";
import { busy, OTHER_BITS } from "../support/busy";
import { BITS, type Case, cross, given, program, sequence } from "../support/case";

/** svshape's modes by name, as `[SVRM, Y]`. */
const MODES = {
  matrix: [0, 2],
  fft: [1, 1],
  "dct-outer": [3, 1],
  "dct-inner-4": [4, 1],
  "cosine-table": [5, 1],
  "dct-half-swap": [6, 1],
  reduction: [7, 1],
  "prefix-sum": [7, 3],
  "idct-outer": [11, 1],
  "idct-inner-12": [12, 1],
  "inverse-cosine-table": [13, 1],
  "idct-half-swap": [14, 1],
  "fft-half-swap": [15, 1],
  "dct-inner": [2, 1],
  "idct-inner": [10, 1],
};
export type Mode = keyof typeof MODES;

/** `dct-inner` and `idct-inner` are the forms with a cosine table, whichever SVRM the reading gives them. */
export function svshape(
  mode: Mode,
  readings: Readings,
  X: number,
  Z = 1,
  vf = 0,
  Y = MODES[mode][1],
): string {
  const [svrm] = MODES[mode];
  const moved = svrm % 8 === 2 && readings["dct-inner-svrm"] === "libresoc";
  return `svshape ${X},${Y},${Z},${moved ? svrm + 2 : svrm},${vf}`;
}

const ALL = Object.keys(MODES) as Mode[];
const TREES: Mode[] = ["reduction", "prefix-sum"];
const TRANSFORMS = ALL.filter((mode) => mode !== "matrix" && !TREES.includes(mode));

const alone = (id: string, title: string, line: (readings: Readings) => string): Case =>
  program(`svshape/${id}`, title, (readings) => sequence(line(readings)));

const matrix = (X: number, Y: number, Z: number): Case =>
  alone(`matrix/${X}x${Y}x${Z}`, `Shapes for a ${X}x${Y}x${Z} product`, () => `svshape ${X},${Y},${Z},0,0`);

export const svshapeCases = (): Case[] => [
  ...range(4, 33).flatMap((n) => [matrix(n, 3, 1), matrix(1, n, 3), matrix(3, 1, n)]),
  ...[
    [1, 1, 1],
    [2, 2, 2],
    [3, 2, 1],
    [1, 3, 2],
    [2, 1, 3],
    [4, 4, 4],
    [13, 5, 1],
    [5, 5, 5],
    [7, 6, 3],
  ].map(([X, Y, Z]) => matrix(X, Y, Z)),
  ...cross(TRANSFORMS, [1, 2, 4, 8, 16, 32], (mode, n) =>
    alone(`transforms/${mode}-n${n}`, `${mode} of ${n} points`, (readings) => svshape(mode, readings, n)),
  ),
  ...cross(TREES, range(1, 33), (mode, n) =>
    alone(`${mode}/n${n}`, `${mode} of ${n} elements`, (readings) => svshape(mode, readings, n)),
  ),
  ...cross(
    TRANSFORMS,
    [
      [8, 3],
      [4, 31],
      [2, 32],
    ],
    (mode, [n, Z]) =>
      alone(`stride/${mode}-n${n}-z${Z}`, `${mode} of ${n} points with stride ${Z}`, (readings) =>
        svshape(mode, readings, n, Z),
      ),
  ),
  ...TRANSFORMS.map((mode) =>
    alone(`unused-y/${mode}`, `${mode} takes no notice of Y`, (readings) =>
      svshape(mode, readings, 8, 1, 0, 3),
    ),
  ),
  ...ALL.map((mode) =>
    alone(`vertical-first/${mode}`, `${mode} with vf=1`, (readings) => svshape(mode, readings, 4, 1, 1)),
  ),
  ...cross(ALL, BITS, (mode, RMpst) =>
    program(`svshape/busy/${mode}-pst${RMpst}`, `${mode} on a busy state with RMpst=${RMpst}`, (readings) =>
      sequence(given(busy({ RMpst })), svshape(mode, readings, 4)),
    ),
  ),
  ...BITS.map((RMpst) =>
    program(
      `svshape/busy/other-bits-pst${RMpst}`,
      `The other bits of each field, with RMpst=${RMpst}`,
      sequence(given(busy({ ...OTHER_BITS, RMpst })), "svshape 3,2,2,0,1"),
    ),
  ),
];
