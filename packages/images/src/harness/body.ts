import { disassemble, hex } from "@svconform/spec-model";
import type { Listing } from "../listing";
import { type Parts, SLOT } from "../signature/layout";
import { hasFleetingRemap, svp64StateInstructions } from "./load";
import { branchTargets, Inexpressible, type Instruction } from "./program";

const CACHE_LINE = 64;

/** The program under test, and the state that it starts from. */
export interface Body {
  instructions: readonly Instruction[];
  /** The offset past its last word. */
  end: number;
  initial: Buffer;
  parts: Parts;
}

/**
 * Sets the SVP64 state and falls straight into the program, which keeps its place in a 64-byte line.
 * A program that resumes part-way loses the words before that point, unless it branches back to them.
 */
export function emitBody(
  listing: Listing,
  { instructions, end, initial, parts }: Body,
  label?: string,
): void {
  const start = Number(initial.readBigUInt64LE(SLOT.pc));
  if (start !== end && !instructions.some(({ offset }) => offset === start)) {
    throw new Inexpressible(`its initial pc, ${hex(start)}, is at none of its instructions`);
  }
  const branchesBack = branchTargets(instructions, end).some((target) => target < start);
  if (branchesBack && hasFleetingRemap(initial)) {
    throw new Inexpressible("it resumes inside a loop, and the branch to there would spend its SVme");
  }
  const first = branchesBack ? 0 : start;
  const lead = parts.has("svp64") ? svp64StateInstructions(initial) : [];
  const resume = listing.localLabel("resume");

  listing.align(CACHE_LINE, 4 * (lead.length + Number(branchesBack)) + CACHE_LINE - (first % CACHE_LINE));
  for (const instruction of lead) {
    if (instruction.startsWith("sv")) listing.emitSvp64(instruction);
    else listing.emit(instruction);
  }
  if (branchesBack) listing.branch("b", resume);
  listing.comment("The program under test.");
  if (label) listing.label(label);
  for (const { offset, words } of instructions) {
    if (branchesBack && offset === start) listing.label(resume);
    if (offset >= first) listing.data(words, disassemble(words).join("; "));
  }
  if (branchesBack && end === start) listing.label(resume);
}
