import { encodeSvstate, type InstructionUse, SPR_NUMBERS, type Use } from "@svconform/spec-model";

// No source says what SVme reads as once a non-persistent REMAP is used up, so no vector may turn on it.

export const SVME_BITS = encodeSvstate({ SVme: 0b11111 });

const movesSvstate = ({ mnemonic, operands }: InstructionUse, move: string): boolean =>
  mnemonic === move && operands.SPR === SPR_NUMBERS.svstate;

const setsSvme = (use: InstructionUse): boolean =>
  use.mnemonic === "svremap" ||
  use.mnemonic === "svshape" ||
  use.operands.mm === 0 ||
  movesSvstate(use, "mtspr");

const readsSvme = (use: InstructionUse): boolean => use.operands.mm === 1 || movesSvstate(use, "mfspr");

/** Whether SVme is known at the end of a run, is unknown, or was even used while unknown. */
export function svmeAtEnd(uses: readonly Use[]): "known" | "unknown" | "misused" {
  let known = true;
  for (const { instruction } of uses) {
    if (!instruction) continue;
    if (!known && readsSvme(instruction)) return "misused";
    known = !instruction.spentRemap && (known || setsSvme(instruction));
  }
  return known ? "known" : "unknown";
}
