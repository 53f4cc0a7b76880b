import type { ProgramDraft } from "../draft";
import type { Terms } from "../sequences/script";
import type { Stream } from "../sequences/stream";
import { fold } from "./fold";
import { SCRATCH } from "./pools";
import { Tangle } from "./tangle";

/** A tangle grows by parts, some of which are the body of a loop. */
const [MOVES_IN_A_PART, LOOPS_IN_100, PARTS_TO_A_FOLD] = [6, 30, 5];

/** How many candidates there are for each move: as many as a digit in base 36 can name. */
export const CANDIDATES = 35;

/** Gives the number of the candidate that is to come next, or `CANDIDATES` for none. */
export type Chooser = (tangle: Tangle) => number;

/** The first candidate that a vector may hold. */
function firstFine(tangle: Tangle): number {
  for (let number = 0; number < CANDIDATES; number++) {
    const move = tangle.candidate(number);
    if (move && tangle.tryOut(move)) return number;
  }
  return CANDIDATES;
}

function addPart(tangle: Tangle, choose: Chooser): void {
  const luck = tangle.luckFor("loop");
  const loops =
    luck.chance(LOOPS_IN_100) && tangle.offer(`li ${SCRATCH},${luck.between(2, 3)}`, `mtctr ${SCRATCH}`);
  const start = tangle.size;
  for (let moves = 0; moves < MOVES_IN_A_PART; moves++) {
    const number = choose(tangle);
    const move = number < CANDIDATES && tangle.candidate(number);
    if (move) tangle.append(move, true);
  }
  // If a later pass would be UNDEFINED, the branch is left out and the body runs once.
  if (loops && tangle.size > start) tangle.offer(`bdnz ${start - tangle.size}`);
}

/**
 * A program of any instructions in any order, on so few registers and bytes that each meets those before it. Where a
 * stream has the hazards that we thought of, a tangle has those that we did not. Its `scenes` are its parts.
 */
export function tangleOf(seed: string, terms: Terms, parts: number, choose: Chooser = firstFine): Stream {
  const tangle = new Tangle(seed, terms);
  const pieces: ProgramDraft[] = [];
  tangle.append({ lines: ["setvl 0,0,4,0,1,1"] });
  for (let part = 1; part <= parts; part++) {
    const [initial, first] = [tangle.machine.snapshot(), tangle.lines.length];
    addPart(tangle, choose);
    pieces.push({ program: tangle.lines.slice(first), initial });
    if (part % PARTS_TO_A_FOLD === 0 && part < parts) fold(tangle);
  }
  return {
    whole: { program: tangle.lines, initial: tangle.initial },
    scenes: () => pieces.map(({ program, initial: { pc, ...initial } }) => ({ program, initial })),
  };
}
