import { hex, range } from "@svconform/spec-model";
import { busy, OTHER_BITS } from "../support/busy";
import { BITS, type Case, cross, given, program, sequence } from "../support/case";
import { setvl } from "../support/remap";

/** Around a MAXVL of 20, and values whose low bits alone would fit in it. */
const WANTED = [0n, 1n, 19n, 20n, 21n, 127n, 128n, 0x105n, 0x1_0000_0005n, 0x8000_0000_0000_0005n];
/** The operands RT and RA that choose each source of the length. */
const SOURCES = { ra: "9,11", "ra-only": "0,11", ctr: "9,0", immediate: "0,0" };
/** Each source offers another length, and r0 must be neither read nor written. */
const OFFERS = { r0: "0xb", r11: "0x7", ctr: "0x9" };

export const setvlCases = (): Case[] => [
  ...range(1, 128).map((N) =>
    program(`setvl/immediate/${N}`, `VL and MAXVL become ${N}`, sequence(setvl(N))),
  ),
  ...WANTED.flatMap((wanted) => [
    program(
      `setvl/from-ra/${wanted.toString(16)}`,
      `RA asks for ${hex(wanted)} of a MAXVL of 20`,
      sequence("setvl. 9,11,20,0,1,1", given({ ...OFFERS, r11: hex(wanted) })),
    ),
    program(
      `setvl/from-ctr/${wanted.toString(16)}`,
      `CTR asks for ${hex(wanted)} of a MAXVL of 20`,
      sequence("setvl. 9,0,20,0,1,1", given({ ...OFFERS, ctr: hex(wanted) })),
    ),
  ]),
  ...[127, 128].map((wanted) =>
    program(
      `setvl/from-ra/${wanted}-of-127`,
      `RA asks for ${wanted} of a MAXVL of 127`,
      sequence("setvl. 9,11,127,0,1,1", given({ r11: hex(wanted) })),
    ),
  ),
  ...cross(Object.entries(SOURCES), ["", "."], ([source, registers], rc) =>
    cross(BITS, BITS, (vs, ms) =>
      program(
        `setvl/busy/${source}-vs${vs}-ms${ms}-rc${rc.length}`,
        `setvl${rc} with vs=${vs} and ms=${ms} on a busy state`,
        sequence(
          given(busy(rc ? OTHER_BITS : {}), OFFERS, { cr0: "0xb" }),
          `setvl${rc} ${registers},15,${rc.length},${vs},${ms}`,
        ),
      ),
    ),
  ),
  program(
    "setvl/limit/immediate",
    "Without ms, the immediate is cut to MAXVL",
    sequence(setvl(5), "setvl. 0,0,9,0,1,0"),
  ),
  program(
    "setvl/limit/smaller-maxvl",
    "A smaller MAXVL cuts the present VL",
    sequence(setvl(9), "setvl. 9,0,5,0,0,1"),
  ),
  program(
    "setvl/limit/larger-maxvl",
    "A larger MAXVL leaves VL as it is",
    sequence(setvl(5), "setvl. 9,0,9,0,0,1"),
  ),
  program("setvl/limit/maxvl-zero", "With MAXVL at zero, VL stays zero", sequence("setvl. 0,0,9,0,1,0")),
  program(
    "setvl/limit/same-register",
    "RA is read before RT is written",
    sequence("setvl 9,9,20,0,1,1", given({ r9: "0x63" })),
  ),
];
