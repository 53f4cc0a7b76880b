import { type Case, given, program, sequence } from "../support/case";
import { setUp, setvl } from "../support/remap";
import { gprs } from "../support/values";
import { svg } from "./indexing";

const MOVE = "sv.mv *32,*64";

/** The worked examples of https://libre-soc.org/openpower/sv/remap/, with the errata applied. */
export const exampleCases = (): Case[] => [
  program(
    "examples/page/matrix-multiply",
    "The 5x4x3 product, with its slots and registers corrected",
    sequence("svshape 5,4,3,0,0", "svremap 15,1,3,2,0,0,0", "sv.fmadds *0,*32,*64,*0"),
  ),
  program(
    "examples/page/matrix-multiply-maddld",
    "The 5x4x3 product with the page's slots, which suit maddld",
    sequence("svshape 5,4,3,0,0", "svremap 15,1,2,3,0,0,0", "sv.maddld *0,*32,*64,*0"),
  ),
  program(
    "examples/page/order-0-3-6",
    "The order 0 3 6 1 4 7",
    sequence(setvl(9), "svshape2 0,1,1,3,0,0", MOVE),
  ),
  program(
    "examples/page/skip-first",
    "The order 0 0 0 1 1 1 2 2 2",
    sequence(setUp({ vl: 9, slots: { mi0: { x: 2, y: 2, skip: 1 } } }), MOVE),
  ),
  program(
    "examples/page/skip-third",
    "The order 0 1 2 0 1 2",
    sequence(setUp({ vl: 6, slots: { mi0: { x: 2, z: 1, skip: 3 } } }), MOVE),
  ),
  program(
    "examples/page/reduce-overwrite",
    "Six elements reduced in place",
    sequence("svshape parallelreduce, 6", "svremap 11,0,1,0,0,0,0", "sv.add *8,*8,*8"),
  ),
  program(
    "examples/page/reduce-apart",
    "Six elements reduced towards r0",
    sequence("svshape parallelreduce, 6", "svremap 11,0,1,0,0,0,0", "sv.add *0,*8,*8"),
  ),
  ...[
    [0, "00110"],
    [0, "10001"],
    [1, "01110"],
    [1, "10011"],
  ].map(([mm, rmm]) =>
    program(
      `examples/page/rmm-${rmm}`,
      `svindex with mm=${mm} and rmm=0b${rmm}`,
      sequence(setvl(4), `svindex 2,0b${rmm},4,0,0,${mm},0`),
    ),
  ),
  ...[
    ["plain", "Indexing with no reordering", 1, 0],
    ["modulo", "Cycling through the first four indices", 4, 0],
    ["transposed", "Indices transposed in rows of two", 2, 1],
  ].map(([name, title, SVd, yx]) =>
    program(`examples/page/indexed-${name}`, `${title}`, (readings) =>
      sequence(
        setvl(6),
        `svindex ${svg(12, readings)},8,${SVd},0,${yx},0,0`,
        MOVE,
        given(gprs(12, [4, 2, 5, 0, 3, 1])),
      ),
    ),
  ),
  program(
    "examples/page/offset-past-even-register",
    "An offset of 8 bytes reaches the odd register that EXTRA2 cannot name",
    sequence(setvl(4), "svshape2 8,0,1,4,0,0", "sv.maddld/w=8 *32,*56,*80,*104"),
  ),
];
