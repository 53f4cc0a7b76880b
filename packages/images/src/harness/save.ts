import { constant, type Listing } from "../listing";
import { type Parts, SIGNATURE, SLOT, STANDARD_REGISTERS, slotOf } from "../signature/layout";
import {
  copyCrGroup,
  forEachHighCrGroup,
  moveHighRegisters,
  quietenSvp64,
  SHAPE_NUMBERS,
  SPR,
} from "./svp64";

const saveSpr = (spr: number, slot: number): string[] => [`mfspr 0,${spr}`, `std 0,${slot}(1)`];

/** Reads SVSTATE before any other instruction can spend its SVme, at the price of r0 and r1. */
export function saveSvstateAlone(listing: Listing): void {
  listing.emit(`mfspr 0,${SPR.svstate}`, ...constant(1, SIGNATURE.address), `std 0,${SLOT.svstate}(1)`);
}

/** No GPR is free when the program ends, so r1 waits in LR, which no vector can name. */
export function saveState(listing: Listing, parts: Parts, pc: number, svstateIsSaved: boolean): void {
  listing.emit(`mtspr ${SPR.lr},1`, ...constant(1, SIGNATURE.address), `std 0,${SLOT.gpr}(1)`);
  listing.emit(...saveSpr(SPR.lr, slotOf({ file: "gpr", number: 1 })));
  if (parts.has("svp64")) {
    if (!svstateIsSaved) listing.emit(...saveSpr(SPR.svstate, SLOT.svstate));
    for (const number of SHAPE_NUMBERS)
      listing.emit(...saveSpr(SPR.svshape0 + number, slotOf({ file: "svshape", number })));
    quietenSvp64(listing);
  }
  for (let number = 0; number < STANDARD_REGISTERS; number++) {
    if (number > 1) listing.emit(`std ${number},${slotOf({ file: "gpr", number })}(1)`);
    if (parts.has("fpr")) listing.emit(`stfd ${number},${slotOf({ file: "fpr", number })}(1)`);
  }
  listing.emit("mfcr 0", `std 0,${SLOT.cr}(1)`, ...saveSpr(SPR.ctr, SLOT.ctr));
  listing.emit(...constant(0, pc), `std 0,${SLOT.pc}(1)`);
  if (!parts.has("svp64")) return;
  moveHighRegisters(listing, "save", parts);
  if (!parts.has("high-cr")) return;
  forEachHighCrGroup(listing, (number) => {
    copyCrGroup(listing, 0, number);
    listing.emit("mfcr 0", `std 0,${slotOf({ file: "cr", number })}(1)`);
  });
}
