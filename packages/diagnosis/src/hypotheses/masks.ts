import {
  CR_BASES,
  FIRST_CR_MASK,
  hex,
  MASKS,
  type Prefix,
  type RegisterName,
  range,
} from "@svconform/spec-model";
import { wholeRegister } from "../diagnose/cell";
import { instructionText } from "../diagnose/writes";
import type { Evidence, Site } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { BY_CHANCE, distinct, earlierThan, previousContents } from "./looking-back";
import type { Slip } from "./replay";
import { accessesOf, executing, modified, seeing } from "./slips";

// The wrong elements are enabled.

const MASK_REGISTERS = ["r3", "r10", "r30"] as const;
const ALL_ONES = BigInt.asUintN(64, -1n);

/** The registers from which an instruction's predicates come. */
function maskRegisters({ entry }: Site, { readings }: Evidence): RegisterName[] {
  const { sourceMask, destinationMask } = entry.instruction.prefix as Prefix;
  if (destinationMask < FIRST_CR_MASK) {
    return MASK_REGISTERS.filter((name) =>
      [sourceMask, destinationMask].some((code) => MASKS[code].endsWith(name)),
    );
  }
  const first = CR_BASES[readings["cr-base"]].predicates;
  const length = Math.max(
    entry.before.svstate.vl,
    ...[entry.destinationMask ?? 0n].map((bits) => bits.toString(2).length),
  );
  return range(first, Math.min(128, first + length)).map((number): RegisterName => `cr${number}`);
}

/** An instruction runs under any two masks, which are put into registers that it does not use. */
function masking({ at, entry }: Site, source: bigint | undefined, destination: bigint | undefined): Slip[] {
  const accesses = accessesOf(entry);
  const [first, second = first] = MASK_REGISTERS.filter((name) =>
    accesses.every(({ location }) => location !== name),
  );
  const isTwin = entry.instruction.definition.vector?.twinPredicated;
  if (!first || (isTwin && first === second)) return [];
  const [destinationMask, sourceMask] = [first, isTwin ? second : first].map((name) => MASKS.indexOf(name));
  const bits = (mask = ALL_ONES): bigint => BigInt.asUintN(64, mask);
  return [
    ...executing(at, modified(entry.instruction, { sourceMask, destinationMask }) ?? entry.instruction),
    { at, around: seeing(wholeRegister(first), bits(destination), []) },
    ...(isTwin ? [{ at, around: seeing(wholeRegister(second), bits(source), []) }] : []),
  ];
}

function* previousMasks(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops) {
    const { sourceMask, destinationMask } = site.entry;
    yield* previousContents("its mask", maskRegisters(site, evidence), site, evidence);
    const isMasked = (sourceMask ?? destinationMask) !== undefined;
    const masked = earlierThan(site, evidence).filter(
      (old) => (old.sourceMask ?? old.destinationMask) !== undefined,
    );
    for (const old of distinct(masked, (one) => `${one.sourceMask} ${one.destinationMask}`).slice(0, 3)) {
      const pairs = [
        [old.sourceMask, old.destinationMask],
        [old.sourceMask, destinationMask],
        [sourceMask, old.destinationMask],
      ];
      for (const [source, destination] of distinct([[sourceMask, destinationMask], ...pairs], String).slice(
        1,
      )) {
        // Among the masks of all earlier instructions, one may well leave out the right elements by chance.
        const weight = isMasked && old === masked[0] ? 1 : BY_CHANCE;
        yield {
          deed: `keeps a mask of ${instructionText(old)}`,
          weight,
          slips: masking(site, source, destination),
        };
      }
    }
  }
}

/** A search for the next enabled step gives up after so many, and runs the one after them. */
function withShortSight(mask: bigint, steps: number, window: number): bigint {
  let [seen, gap] = [mask, 0];
  for (const step of range(0, steps).map(BigInt)) {
    if (gap === window) seen |= 1n << step;
    gap = (seen >> step) & 1n ? 0 : gap + 1;
  }
  return seen;
}

/** Masks that a design may take for the right one: changed as a whole, then from each step on, then at each step. */
function* nearMasks(mask: bigint, steps: number): Iterable<bigint> {
  yield* [~mask, mask << 1n, mask >> 1n, 0n];
  const enabled = range(0, steps).map((step) => (mask >> BigInt(step)) & 1n);
  yield enabled.reduce((reversed, bit) => (reversed << 1n) | bit, 0n);
  for (const size of [8n, 16n, 32n].filter((size) => size < steps)) {
    const low = BigInt.asUintN(Number(size), mask);
    yield* [low, low | (-1n << size), low * (ALL_ONES / ((1n << size) - 1n))];
  }
  for (const window of [8, 16, 32].filter((size) => size < steps)) yield withShortSight(mask, steps, window);
  for (const step of range(0, steps).map(BigInt)) {
    if ((mask >> step) & 1n) yield mask & ((1n << step) - 1n);
    if (steps <= 32) yield mask ^ (1n << step);
  }
}

function* otherMasks({ loops }: Evidence): Iterable<Guess> {
  for (const site of loops) {
    const { sourceMask, destinationMask, before, instruction } = site.entry;
    if ((sourceMask ?? destinationMask) === undefined) continue;
    const steps = Math.min(64, Math.max(before.svstate.vl, site.entry.steps.length + 1) + 1);
    const isTwin = instruction.definition.vector?.twinPredicated;
    const text = (mask: bigint): string => hex(BigInt.asUintN(steps, mask));
    if (isTwin && sourceMask !== destinationMask) {
      yield { deed: "exchanges its two masks", slips: masking(site, destinationMask, sourceMask) };
      for (const mask of [sourceMask, destinationMask]) {
        yield { deed: "uses one of its masks on both sides", slips: masking(site, mask, mask) };
      }
      for (const mask of sourceMask === undefined ? [] : nearMasks(sourceMask, steps)) {
        yield {
          deed: `runs under the source mask ${text(mask)}`,
          slips: masking(site, mask, destinationMask),
        };
      }
    }
    for (const mask of destinationMask === undefined ? [] : nearMasks(destinationMask, steps)) {
      const source = sourceMask === destinationMask ? mask : sourceMask;
      yield { deed: `runs under the mask ${text(mask)}`, slips: masking(site, source, mask) };
    }
  }
}

/** A predicate that is out of date. */
export const STALE_MASK: Hypothesis = {
  cause: "previous-mask",
  claim: "an earlier mask is used",
  guesses: previousMasks,
};

/** A predicate that is wrong in any other way. */
export const WRONG_MASK: Hypothesis = {
  cause: "wrong-mask",
  claim: "the wrong elements are enabled",
  weight: 0.85,
  vague: true,
  costly: true,
  guesses: otherMasks,
};
