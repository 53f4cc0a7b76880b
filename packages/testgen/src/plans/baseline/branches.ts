import { hex, range } from "@svconform/spec-model";
import { BITS, type Case, cross, given, program, sequence } from "../support/case";

/** Each BO that ignores or tests the CR bit, and leaves CTR or counts it down, with the CTR values to try. */
const COUNTERS = new Map([0, 2, 4, 8, 10, 12, 16, 18, 20].map((BO) => [BO, BO & 4 ? [1] : [1, 2]]));
const SKIPPED = ["addi 4,4,1", "over: addi 6,6,1"];
const DATA = given({ r4: "0x100", r6: "0x200" });

export const branchBaseline = (): Case[] => [
  ...cross([...COUNTERS], BITS, ([BO, counters], bit) =>
    counters.map((ctr) =>
      program(
        `baseline/branch/bo${BO}-ctr${ctr}-bit${bit}`,
        `bc ${BO} with CTR=${ctr} and the CR bit ${bit}`,
        sequence(`bc ${BO},9,over`, ...SKIPPED, DATA, given({ ctr: hex(ctr), cr2: bit ? "0x4" : "0xb" })),
      ),
    ),
  ),
  ...range(0, 4).map((bit) =>
    program(
      `baseline/branch/bit${bit}`,
      `bc tests bit ${bit} of CR7`,
      sequence(`bc 12,${28 + bit},over`, ...SKIPPED, DATA, given({ cr7: hex(8 >> bit) })),
    ),
  ),
  ...[0n, 0x1_0000_0001n].map((ctr) =>
    program(
      `baseline/branch/bdnz-${ctr.toString(16)}`,
      `bdnz counts all 64 bits of ${hex(ctr)}`,
      sequence("bdnz over", ...SKIPPED, DATA, given({ ctr: hex(ctr) })),
    ),
  ),
  program("baseline/branch/forward", "b skips an instruction", sequence("b over", ...SKIPPED, DATA)),
  program(
    "baseline/branch/backward",
    "b goes back",
    sequence("b ahead", "back: addi 4,4,1", "b end", "ahead: b back", "end: addi 6,6,1", DATA),
  ),
  program(
    "baseline/branch/loop",
    "A loop runs CTR times",
    sequence("mtctr 6", "loop: addi 4,4,3", "bdnz loop", given({ r6: "0x5" })),
  ),
  program("baseline/branch/mtctr", "mtspr sets all of CTR", sequence("mtspr 9,6")),
  program(
    "baseline/branch/mfctr",
    "mfspr reads all of CTR",
    sequence("mfspr 4,9", given({ ctr: "0xfedcba9876543210" })),
  ),
];
