import { range, straddlesBlock } from "@svconform/spec-model";
import { constant } from "./draw";
import { DATA_START, FLOAT_START, LOW_RUN, OFFSET_BITS, RUN, SCRATCH } from "./pools";
import type { Tangle } from "./tangle";

/** Where the floats are stored on their way into the checksum. */
const FLOAT_DUMP = 2 * FLOAT_START;
const CR_CHECKSUM = 64;
/** The pointers reach a little below the data. */
const BELOW = -32;

/** Each register of a run takes in an odd multiple of the one two before it. The last two are the checksum. */
const mix = (run: number): string => `sv.maddld *${run + 2},*${run},${OFFSET_BITS},*${run + 2}`;

const mixCrBit = (bit: number): string =>
  `sv.crxor *${4 * CR_CHECKSUM + bit},*${4 * CR_CHECKSUM + bit},*${bit}`;

/**
 * Folds the registers and the memory into checksums that nothing else writes, so that a wrong value lasts to the end
 * of the program. It also stirs data that zeroing and copying have made dull, and brings the floats back to small ones.
 */
export function fold(tangle: Tangle): void {
  const add = (...lines: string[]): void => tangle.append({ lines });
  add("svremap 0,0,0,0,0,0,0");
  // Only svshape may end a Vertical-First loop in the middle.
  add(tangle.machine.svstate.srcstep > 0 ? `svshape ${RUN},1,1,0,0` : `setvl 0,0,${RUN},0,1,1`);
  add(...constant(SCRATCH, DATA_START));
  const lines = [
    "mfcr 0",
    `add ${LOW_RUN},${LOW_RUN},0`,
    mix(LOW_RUN),
    mix(tangle.pools.data[RUN]),
    `sv.stfd *${LOW_RUN},${FLOAT_DUMP}(${SCRATCH})`,
    `sv.ld *${LOW_RUN},${FLOAT_DUMP}(${SCRATCH})`,
    mix(LOW_RUN),
    `sv.ld *${LOW_RUN},${BELOW}(${SCRATCH})`,
    mix(LOW_RUN),
    `sv.lfd *${LOW_RUN},${FLOAT_START}(${SCRATCH})`,
  ];
  // Only a tangle that has Rc=1 and masks in CR Fields does much with the Fields above CR7.
  if (!tangle.terms.avoided.has("cr-base"))
    lines.push(`setvl 0,0,${2 * RUN},0,1,1`, ...range(0, 4).map(mixCrBit));
  for (const line of lines) {
    if (line.startsWith("sv.") && straddlesBlock(tangle.size)) add("nop");
    add(line);
  }
  add(`setvl 0,0,${tangle.luckFor("VL").between(3, 8)},0,1,1`);
}
