import type { RegisterName } from "@svconform/spec-model";
import { type Cell, cellName, fileOf, maskOf, wholeRegister } from "../diagnose/cell";
import { instructionText, momentText, type Write } from "../diagnose/writes";
import type { WrongCell } from "../diagnose/wrong-cells";
import { cellAfter } from "./elements";
import type { Evidence } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { distinct } from "./looking-back";
import type { Meddling, Slip } from "./replay";
import { dropping, noting, peek, poke } from "./slips";

// A write to a part of something changes the rest of it.

/** CR Fields that a design may keep in one word. */
const CR_NEIGHBOURS = [-7, -6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 7];
/** A write is undone by one that is at most so many instructions later. */
const REACH = 3;

const isNarrow = ({ access }: Write): boolean =>
  ["gpr", "fpr", "cr"].includes(fileOf(access) ?? "") && access.width < 64;

const registerOf = ({ access }: Write): Cell => wholeRegister(access.location as RegisterName);

/** The cells that a design may write together with a write's own: its register, and the CR Fields beside it. */
function sharingWith(write: Write): Cell[] {
  const whole = registerOf(write);
  return [
    whole,
    ...(fileOf(whole) === "cr" ? CR_NEIGHBOURS.flatMap((count) => cellAfter(whole, count) ?? []) : []),
  ];
}

/** Apart from its own bits, a write leaves the register of a lost one as it was before that. */
function undoing(write: Write, lost: Write): Slip[] {
  const register = registerOf(lost);
  const own = register.location === write.access.location ? maskOf(write.access) : 0n;
  const [note, old] = noting(register, lost);
  const around: Meddling = (machine) => () =>
    poke(machine, register, (peek(machine, register) & own) | (old() & ~own));
  return [{ at: write.at, step: write.stepNumber, around }, note];
}

/** The writes of the feeders that a narrow write soon after may undo. */
function* undoneWrites(evidence: Evidence): Iterable<Guess> {
  for (const { at, step } of evidence.feeders) {
    for (const lost of evidence.writesOf(at).filter(({ stepNumber }) => stepNumber === step)) {
      if (!["gpr", "fpr", "cr"].includes(fileOf(lost.access) ?? "")) continue;
      const later = sharingWith(lost)
        .flatMap((cell) => evidence.writes.to(cell))
        .filter((write) => write.order > lost.order && write.at <= at + REACH && isNarrow(write))
        .sort((first, second) => first.order - second.order);
      for (const write of new Set([...distinct(later, (one) => one.at).slice(0, 2), ...later.slice(0, 2)])) {
        const spared = maskOf(lost.access) & ~maskOf(write.access);
        if (write.access.location === lost.access.location && spared === 0n) continue;
        const deed = `undoes what ${momentText(lost)} wrote when it writes ${cellName(write.access)}`;
        yield { deed, variant: `${write.at - at} ${write.order - lost.order}`, slips: undoing(write, lost) };
      }
    }
  }
}

/** A narrow write merges with what the same instruction left in the register on the pass before. */
function* mergedWithOwn(evidence: Evidence): Iterable<Guess> {
  const writes = evidence.suspects.flatMap(({ at }) => evidence.writesOf(at));
  const slips = writes.filter(isNarrow).flatMap((write) => {
    const earlier = evidence.writesBefore(registerOf(write), write.at, write.stepNumber);
    const own = earlier.findIndex(({ instruction }) => instruction.pc === write.instruction.pc);
    return own > 0 ? undoing(write, earlier[own - 1]) : [];
  });
  yield { deed: "merges with its own last result, and loses what was written since", slips };
}

/** Results are dropped that were to be merged: those under a masked write, or a register that an interrupt leaves half full. */
function* droppedParts(evidence: Evidence): Iterable<Guess> {
  for (const { at, entry } of evidence.suspects) {
    const writes = evidence.writesOf(at);
    const last = writes.at(-1);
    if (!entry.completed && last && isNarrow(last)) {
      const slips = dropping(writes.filter(({ access }) => access.location === last.access.location));
      yield { deed: `loses its part of ${last.access.location} when it is interrupted`, slips };
    }
    const next = evidence.trace[at + 1];
    const overwritten = evidence.writesOf(at + 1).map(({ access }) => access.location);
    if (
      next?.destinationMask !== undefined &&
      writes.some(({ access }) => overwritten.includes(access.location))
    ) {
      const deed = `writes nothing, as if ${instructionText(next)} overwrote it all despite its mask`;
      yield { deed, variant: "masked", slips: dropping(writes) };
    }
  }
}

/** Bits beside a narrow element have been cleared, or filled with its sign. */
function clobbered({ cell, write }: WrongCell, evidence: Evidence): string | undefined {
  if (typeof cell.location === "number" || cell.width === 64 || fileOf(cell)?.startsWith("sv"))
    return undefined;
  const beside = evidence.writes.last(cell.location, maskOf(wholeRegister(cell.location)) & ~maskOf(cell));
  if (!beside || beside.access.width === 64 || (write && write.order > beside.order)) return undefined;
  const actual = evidence.actual(cell);
  if (actual !== 0n && actual !== BigInt.asUintN(cell.width, -1n)) return undefined;
  return `${cellName(cell)} is all ${actual ? "ones" : "zeros"}, as if ${momentText(beside)} wrote more than ${cellName(beside.access)}`;
}

/** Writes that land on more bits than their own. */
export const LOST_MERGE: Hypothesis = {
  cause: "lost-merge",
  claim: "a partial write changes the bits beside it",
  *guesses(evidence) {
    yield* droppedParts(evidence);
    yield* undoneWrites(evidence);
    yield* mergedWithOwn(evidence);
  },
  sign: clobbered,
};
