import { range } from "@svconform/spec-model";
import { busy, OTHER_BITS } from "../support/busy";
import { BITS, type Case, cross, given, program, sequence } from "../support/case";
import { setvl } from "../support/remap";

interface Operands {
  rmm: number;
  SVd: number;
  yx: number;
  sk: number;
  mm: number;
}

// SVG=0 means the same under both values of svindex-base, so these vectors need no twin.
const WRITERS = {
  svindex: ({ rmm, SVd, yx, sk, mm }: Operands) => `svindex 0,${rmm},${SVd},1,${yx},${mm},${sk}`,
  svshape2: ({ rmm, SVd, yx, sk, mm }: Operands) => `svshape2 5,${yx},${rmm},${SVd},${sk},${mm}`,
};

/** With mm=1, a larger rmm names no slot. */
const RMM_VALUES = [range(0, 32), range(0, 20)];

function commonCases(name: keyof typeof WRITERS): Case[] {
  const line = (operands: Partial<Operands>): string =>
    WRITERS[name]({ rmm: 1, SVd: 3, yx: 0, sk: 0, mm: 0, ...operands });
  return [
    ...BITS.flatMap((mm) =>
      RMM_VALUES[mm].flatMap((rmm) => [
        program(`${name}/rmm-mm${mm}/${rmm}`, `rmm=${rmm} with mm=${mm}`, sequence(line({ rmm, mm }))),
        program(
          `${name}/busy-mm${mm}/${rmm}`,
          `rmm=${rmm} with mm=${mm} on a busy state`,
          sequence(given(busy(rmm % 2 ? { RMpst: 1 - mm } : { ...OTHER_BITS, mi2: 1 })), line({ rmm, mm })),
        ),
      ]),
    ),
    ...range(1, 33).map((SVd) =>
      program(
        `${name}/svd/${SVd}`,
        `Rows of ${SVd} in a MAXVL of 61`,
        sequence(setvl(61), line({ SVd, yx: 1 })),
      ),
    ),
    ...cross(BITS, BITS, (yx, sk) =>
      [1, 4, 32].map((SVd) =>
        program(
          `${name}/second-size/yx${yx}-sk${sk}-svd${SVd}`,
          `The second size with yx=${yx}, sk=${sk} and SVd=${SVd}`,
          sequence(setvl(10), line({ SVd, yx, sk })),
        ),
      ),
    ),
    ...[
      [1, 1],
      [1, 32],
      [11, 4],
      [12, 4],
      [13, 4],
      [64, 1],
      [127, 2],
      [127, 32],
    ].map(([maxvl, SVd]) =>
      program(
        `${name}/second-size/maxvl${maxvl}-svd${SVd}`,
        `MAXVL ${maxvl} in rows of ${SVd}`,
        sequence(setvl(maxvl), line({ SVd, yx: 1 })),
      ),
    ),
    program(
      `${name}/second-size/not-vl`,
      "The rows come from MAXVL, not from VL",
      sequence(setvl(20), "setvl 0,0,5,0,1,0", line({ yx: 1 })),
    ),
    program(
      `${name}/second-size/one-after-another`,
      "mm=1 adds to what mm=0 set up",
      sequence(setvl(8), line({ rmm: 0b01001 }), line({ rmm: 0b00110, mm: 1, SVd: 2, yx: 1 })),
    ),
  ];
}

export const svindexCases = (): Case[] => [
  ...commonCases("svindex"),
  ...commonCases("svshape2"),
  ...range(0, 32).map((SVG) =>
    program(`svindex/svg/${SVG}`, `SVG=${SVG}`, sequence(`svindex ${SVG},1,3,0,0,0,0`)),
  ),
  ...range(0, 4).map((ew) =>
    program(`svindex/ew/${ew}`, `Index width code ${ew}`, sequence(`svindex 0,1,3,${ew},0,0,0`)),
  ),
  ...range(0, 16).map((offs) =>
    program(`svshape2/offs/${offs}`, `Offset ${offs}`, sequence(`svshape2 ${offs},0,1,3,0,0`)),
  ),
];
