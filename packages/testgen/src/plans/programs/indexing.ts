import { type Readings, range, SLOTS, type State, WIDTHS } from "@svconform/spec-model";
import { BITS, type Case, cross, given, program, sequence } from "../support/case";
import { setvl } from "../support/remap";
import { INTEGER_SAMPLE, sample } from "../support/samples";
import { gprs, packed, permutation } from "../support/values";

/** svindex's SVG for indices that start at `register`, a multiple of four. */
export const svg = (register: number, readings: Readings): number =>
  register / (readings["svindex-base"] === "spec" ? 4 : 2);

const indexed = (
  id: string,
  title: string,
  maxvl: number,
  operands: string,
  indices: State,
  ...rest: string[]
): Case =>
  program(`indexed/${id}`, title, (readings) =>
    sequence(
      setvl(maxvl),
      ...rest.slice(0, -1),
      `svindex ${svg(12, readings)},${operands}`,
      ...rest.slice(-1),
      given(indices),
    ),
  );

const MOVE = "sv.neg *32,*64";

/** svindex and svshape2 followed by an instruction that uses what they set up. */
export const indexingCases = (): Case[] => [
  ...cross(
    range(0, 4),
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ],
    (ew, [yx, sk]) =>
      indexed(
        `svindex/ew${ew}-yx${yx}-sk${sk}`,
        `Rows of three ${WIDTHS[ew]}-bit indices with yx=${yx} and sk=${sk}`,
        12,
        `1,3,${ew},${yx},0,${sk}`,
        packed(12, WIDTHS[ew], permutation(12)),
        MOVE,
      ),
  ),
  ...cross(SLOTS, BITS, (slot, mm) => {
    const bit = SLOTS.indexOf(slot);
    const rmm = mm ? 4 * bit + ((bit + 1) % 4) : 1 << bit;
    return [
      program(`indexed/svindex/${slot}-mm${mm}`, `svindex with mm=${mm} remaps ${slot}`, (readings) =>
        sequence(
          setvl(5),
          `svindex ${svg(12, readings)},${rmm},5,0,0,${mm},0`,
          sample(INTEGER_SAMPLE[slot]),
          given(gprs(12, [3, 0, 4, 2, 1])),
        ),
      ),
      program(
        `svshape2/use/${slot}-mm${mm}`,
        `svshape2 with mm=${mm} remaps ${slot}`,
        sequence(setvl(6), `svshape2 1,1,${rmm},3,0,${mm}`, sample(INTEGER_SAMPLE[slot])),
      ),
    ];
  }),
  ...cross(BITS, BITS, (yx, sk) =>
    [7, 9].map((vl) =>
      program(
        `svshape2/use/yx${yx}-sk${sk}-vl${vl}`,
        `${vl} steps in rows of three with yx=${yx} and sk=${sk}`,
        sequence(setvl(vl), `svshape2 2,${yx},1,3,${sk},0`, MOVE),
      ),
    ),
  ),
  program(
    "svshape2/use/one-element",
    "SVd=1 with an offset reads one element throughout",
    sequence(setvl(4), "svshape2 3,0,1,1,0,0", MOVE),
  ),
  program(
    "indexed/svindex/base",
    "Two runs of indices, of which the reading picks one",
    sequence(setvl(4), "svindex 4,1,4,0,0,0,0", MOVE, given(gprs(8, [2, 0, 3, 1]), gprs(16, [3, 2, 0, 1]))),
  ),
  program("indexed/svindex/highest-svg", "SVG=31", (readings) =>
    sequence(
      setvl(4),
      "svindex 31,1,4,0,0,0,0",
      "sv.neg *32,*40",
      given(gprs(readings["svindex-base"] === "spec" ? 124 : 62, [2, 0, 3, 1])),
    ),
  ),
  indexed(
    "use/repeated-source",
    "One element may be read many times",
    5,
    "1,5,0,0,0,0",
    gprs(12, [2, 2, 0, 4, 2]),
    MOVE,
  ),
  indexed(
    "use/repeated-destination",
    "Of two writes to one element, the later wins",
    5,
    "8,5,0,0,0,0",
    gprs(12, [2, 4, 2, 0, 4]),
    MOVE,
  ),
  indexed(
    "use/accumulate",
    "Repeated indices accumulate in order",
    6,
    "9,6,0,0,0,0",
    gprs(12, [1, 1, 0, 1, 2, 0]),
    "sv.subf *32,*32,*96",
  ),
  indexed(
    "use/above-vl",
    "Indices between VL and MAXVL are valid",
    9,
    "1,4,0,0,0,0",
    gprs(12, [8, 1, 4, 6]),
    "setvl 0,0,4,0,1,0",
    MOVE,
  ),
  indexed("use/modulo", "Three indices serve eight steps", 8, "1,3,0,0,0,0", gprs(12, [7, 2, 5]), MOVE),
  indexed(
    "use/longer-than-vl",
    "SVd above VL reads the indices in turn",
    4,
    "1,32,0,0,0,0",
    gprs(12, [2, 0, 3, 1]),
    MOVE,
  ),
  indexed(
    "use/ragged-rows",
    "The last row of a transposed walk may be short",
    8,
    "1,3,0,1,0,0",
    gprs(12, [4, 7, 1, 6, 0, 3, 5, 2, 6]),
    MOVE,
  ),
  ...cross(range(0, 4), [8, 32], (ew, width) =>
    indexed(
      `use/ew${ew}-w${width}`,
      `${WIDTHS[ew]}-bit indices into ${width}-bit elements`,
      10,
      `8,10,${ew},0,0,0`,
      packed(12, WIDTHS[ew], permutation(10)),
      `sv.neg/w=${width} *32,*64`,
    ),
  ),
  program("indexed/use/two-tables", "Two slots read different indices", (readings) =>
    sequence(
      setvl(4),
      `svindex ${svg(12, readings)},0,4,0,0,1,0`,
      `svindex ${svg(16, readings)},13,4,3,0,1,0`,
      MOVE,
      given(gprs(12, [2, 0, 3, 1]), packed(16, 8, [3, 2, 0, 1])),
    ),
  ),
  program("indexed/use/computed", "Indices that the program has just computed", (readings) =>
    sequence(
      setvl(4),
      "sv.xori *12,*16,3",
      `svindex ${svg(12, readings)},1,4,0,0,0,0`,
      MOVE,
      given(gprs(12, [0, 1, 2, 3]), gprs(16, [2, 0, 3, 1])),
    ),
  ),
];
