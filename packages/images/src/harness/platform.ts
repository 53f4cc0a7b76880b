import { constant, type Listing } from "../listing";
import type { Halt, ImageOptions } from "../options";
import { SIGNATURE, SLOT, STATUS } from "../signature/layout";

export const LABEL = {
  entry: "_start",
  setup: "svconform_setup",
  program: "svconform_program",
  save: "svconform_save",
  fail: "svconform_fail",
  interrupt: "svconform_interrupt",
  finish: "svconform_finish",
  halt: "svconform_halt",
} as const;

/** What the harness asks of the system around a core, which the model does not describe. */
export const SYSTEM_WORDS = {
  sc: 0x4400_0002,
  attn: 0x0000_0200,
  sync: 0x7c00_04ac,
  isync: 0x4c00_012c,
  "mfmsr 3": 0x7c60_00a6,
  "mtmsrd 3": 0x7c60_0164,
  "mtxer 3": 0x7c61_03a6,
} as const;

function emitSystem(listing: Listing, ...instructions: (keyof typeof SYSTEM_WORDS)[]): void {
  for (const instruction of instructions) listing.encoded(instruction, SYSTEM_WORDS[instruction]);
}

const VECTORS = { spacing: 0x20, reset: 0x100, end: 0x1000 } as const;
const MSR_FP = 0x2000;
const LINUX_CALL = { write: 4, exitGroup: 234 } as const;

const coversVectors = ({ flavour, loadAddress }: ImageOptions): boolean =>
  flavour === "bare" && loadAddress < VECTORS.end;

/** An image that lies over the interrupt vectors fills them, or an interrupt would enter it at random. */
export function emitEntry(listing: Listing, options: ImageOptions): void {
  listing.label(LABEL.entry);
  listing.branch("b", LABEL.setup);
  listing.align(VECTORS.spacing);
  while (coversVectors(options) && listing.address < VECTORS.end) {
    if (listing.address === VECTORS.reset) listing.branch("b", LABEL.setup);
    else listing.branch("bl", LABEL.interrupt);
    listing.align(VECTORS.spacing);
  }
}

/** XER[SO] would show in comparisons. FPSCR stays as reset left it, since ISACaller has no instruction to set it. */
export function emitBareSetup(listing: Listing, usesFloat: boolean): void {
  listing.comment("Clear XER.");
  listing.emit(...constant(3, 0));
  emitSystem(listing, "mtxer 3");
  if (!usesFloat) return;
  listing.comment("Switch floating point on.");
  emitSystem(listing, "mfmsr 3");
  listing.emit(`ori 3,3,${MSR_FP}`);
  emitSystem(listing, "mtmsrd 3", "isync");
}

function emitHalt(listing: Listing, halt: Halt): void {
  if (halt.kind === "attn") emitSystem(listing, "attn");
  if (halt.kind === "word") listing.data([halt.word], "the chosen way to halt");
  if (halt.kind === "store") listing.emit(...constant(5, halt.address), "stw 4,0(5)");
  if (halt.kind === "exit") {
    listing.emit("addi 31,3,0", ...constant(0, LINUX_CALL.write), ...constant(3, 1));
    listing.emit(...constant(4, SIGNATURE.address), ...constant(5, SIGNATURE.size));
    emitSystem(listing, "sc");
    listing.emit("addi 3,31,0", ...constant(0, LINUX_CALL.exitGroup));
    emitSystem(listing, "sc");
  }
}

/** Ends the image with `status` if control falls in, and gives it its ways to end with a failure. */
export function emitEnding(listing: Listing, options: ImageOptions, status: number): void {
  const spin = listing.localLabel("spin");
  listing.comment("Record the status in r4 and its detail in r5, and halt with 0 in r3 if all is well.");
  listing.emit(...constant(3, 0), ...constant(4, status), ...constant(5, 0));
  listing.label(LABEL.finish);
  listing.emit(...constant(1, SIGNATURE.address), `std 5,${SLOT.detail}(1)`, `std 4,${SLOT.status}(1)`);
  if (options.flavour === "bare") emitSystem(listing, "sync");
  listing.label(LABEL.halt);
  emitHalt(listing, options.halt);
  listing.label(spin);
  listing.branch("b", spin);

  listing.label(LABEL.fail);
  listing.emit(...constant(3, 1), ...constant(4, STATUS.fail));
  listing.branch("b", LABEL.finish);

  if (!coversVectors(options)) return;
  listing.comment("An interrupt ends the run, unless it was the way to halt that raised it.");
  listing.label(LABEL.interrupt);
  listing.emit(...constant(1, SIGNATURE.address), `ld 4,${SLOT.status}(1)`, `cmpi 0,1,4,${STATUS.running}`);
  listing.branch("bne", spin);
  listing.emit("mfspr 5,8", "addi 5,5,-4", ...constant(3, 1), ...constant(4, STATUS.interrupted));
  listing.branch("b", LABEL.finish);
}
