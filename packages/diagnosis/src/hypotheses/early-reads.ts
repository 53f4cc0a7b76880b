import { type Access, actionOf } from "@svconform/spec-model";
import { type Cell, cellName, fileOf, isMadeOf } from "../diagnose/cell";
import { instructionText, momentText, stepText, type Write } from "../diagnose/writes";
import type { WrongCell } from "../diagnose/wrong-cells";
import type { Evidence, Site, StepSite } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { distinct } from "./looking-back";
import type { Slip } from "./replay";
import { noting, seeing } from "./slips";

// A read overtakes a write.

/** How many of a place's earlier values are tried. */
const MOST_VERSIONS = 3;
/** A write that is fewer instructions away than this is the likelier to be missed. */
const FAR = 3;
const MOST_LOOPS = 3;
/** So many feeders go before the instructions that feed nothing. */
const FIRST_FEEDERS = 8;

const isMemory = (cell: Cell): boolean => fileOf(cell) === "memory";

function readsOf({ entry, step }: StepSite, ofMemory: boolean): Access[] {
  // Only a move takes SVSTATE or a shape as an operand.
  const isMove = entry.instruction.definition.mnemonic === "mfspr";
  return entry.steps[step].accesses.filter(
    (read) =>
      read.role === "read" && isMemory(read) === ofMemory && (isMove || !fileOf(read)?.startsWith("sv")),
  );
}

/** The feeders, and the branches and set-up instructions, which feed nothing but decide what runs. */
function readers({ feeders, suspects, branches }: Evidence): StepSite[] {
  const controls = suspects
    .filter(({ entry }) => actionOf(entry.instruction).type === "control")
    .map((site) => ({ ...site, step: 0 }));
  return [...feeders.slice(0, FIRST_FEEDERS), ...branches, ...controls, ...feeders.slice(FIRST_FEEDERS)];
}

/** The slips of a read that sees its place as it was before the first of the writes that it misses. */
function missing(
  site: StepSite,
  read: Access,
  isMissed: (write: Write) => boolean,
  evidence: Evidence,
): Slip[] {
  const { at, step, entry } = site;
  const first = evidence.writesBefore(read, at, step).findLast(isMissed);
  if (!first) return [];
  const [note, old] = noting(read, first);
  return [{ at, step, around: seeing(read, old, entry.steps[step].accesses) }, note];
}

/** The slips of an instruction whose every read misses some writes. */
const allMissing = (
  site: Site,
  ofMemory: boolean,
  isMissed: (write: Write, step: number) => boolean,
  evidence: Evidence,
): Slip[] =>
  site.entry.steps.flatMap((_, step) =>
    readsOf({ ...site, step }, ofMemory).flatMap((read) =>
      missing({ ...site, step }, read, (write) => isMissed(write, step), evidence),
    ),
  );

/** Elements do not see what earlier elements of their own instruction write. */
function* elementHazards(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops.slice(0, MOST_LOOPS)) {
    const { at, entry } = site;
    const all = allMissing(site, false, (write) => write.at === at, evidence);
    if (all.length === 0) continue;
    yield { deed: "reads all its sources before it writes any result", variant: "all", slips: all };
    for (const lanes of new Set([2, 4, 8, entry.instruction.prefix?.subvl ?? 1])) {
      const isMissed = (write: Write, step: number): boolean =>
        write.at === at && write.stepNumber >= step - (step % lanes);
      const deed = `reads the sources of ${lanes} elements at a time, before it writes their results`;
      if (lanes === 1 || lanes >= entry.steps.length) continue;
      yield { deed, variant: `${lanes} lanes`, slips: allMissing(site, false, isMissed, evidence) };
    }
  }
  for (const site of evidence.feeders) {
    for (const read of readsOf(site, false)) {
      const own = evidence.writesBefore(read, site.at, site.step).filter(({ at }) => at === site.at);
      for (const missed of own.slice(0, MOST_VERSIONS)) {
        const deed = `reads ${cellName(read)} before its own ${stepText(missed)} has written it`;
        const slips = missing(site, read, ({ order }) => order >= missed.order, evidence);
        yield { deed, variant: `${site.step - missed.stepNumber} behind`, slips };
      }
    }
  }
}

/** Writes that may take a path of their own, which a design can forget. */
const LATE_WRITES: Record<string, (write: Write) => boolean> = {
  results: () => true,
  "last element": ({ instruction, stepNumber }) => stepNumber === instruction.steps.length - 1,
  "zeroed elements": ({ access }) => access.zeroed === true,
  "second results": ({ access }) => access.slot === "mo1",
  "last four elements": ({ instruction, stepNumber }) => stepNumber >= instruction.steps.length - 4,
  "elements after the first": ({ stepNumber }) => stepNumber > 0,
};

/** All the reads of an instruction, or those of its first element, miss some of the writes of one just before. */
function* neighbourHazards(evidence: Evidence, ofMemory: boolean): Iterable<Guess> {
  const sites = distinct(readers(evidence), ({ at }) => at);
  for (let distance = 1; distance < FAR; distance++) {
    for (const site of sites) {
      const writer = site.at - distance;
      const missesBy = (isLate: (write: Write, step: number) => boolean): Slip[] =>
        allMissing(site, ofMemory, (write, step) => write.at === writer && isLate(write, step), evidence);
      if (missesBy(() => true).length === 0) continue;
      const kinds = Object.entries(LATE_WRITES).filter(([, isLate]) =>
        evidence.writesOf(writer).some(isLate),
      );
      const guesses = kinds.flatMap(([what, isLate]) => {
        const slips = missesBy(isLate);
        const late = `before ${instructionText(evidence.trace[writer])} has written its ${what}`;
        const first = missesBy((write, step) => step === 0 && isLate(write));
        return [
          { deed: `reads its sources ${late}`, variant: `${distance} ${what}`, slips },
          { deed: `reads its first element ${late}`, variant: `${distance} first ${what}`, slips: first },
        ];
      });
      yield* distinct(guesses, ({ slips }) => slips.map(({ step }) => step).join());
    }
  }
}

/** Two of the last instructions write a register, and a read gets the result of the older. */
function* olderForwarded(evidence: Evidence): Iterable<Guess> {
  for (const site of readers(evidence)) {
    for (const read of readsOf(site, false)) {
      const [newer, older] = evidence.writesBefore(read, site.at, site.step);
      if (newer?.at !== site.at - 1 || older?.at !== site.at - 2) continue;
      if (fileOf(read)?.startsWith("sv") || ![newer, older].every(LATE_WRITES["last element"])) continue;
      const deed = `reads what ${momentText(older)} wrote, not ${momentText(newer)}`;
      yield { deed, variant: "all", slips: missing(site, read, (write) => write === newer, evidence) };
    }
  }
}

/** Each byte of a wrong value that was loaded is one that its address has held. */
function loadedEarlierBytes({ cell, write }: WrongCell, evidence: Evidence): string | undefined {
  const load = write?.step.accesses.find((read) => read.role === "read" && isMemory(read));
  if (!write || !load || load.value !== write.access.value) return undefined;
  const stores = evidence.writesBefore(load, write.at, write.stepNumber);
  const versions = stores.map((store) => evidence.valueBefore(load, store.at, store.stepNumber));
  if (!isMadeOf(evidence.actual(cell), [load.value, ...versions]) || stores.length === 0) return undefined;
  return `${cellName(cell)} has bytes that ${cellName(load)} held before ${momentText(stores[0])}`;
}

/** An instruction does not see what an earlier one writes: in many reads, or in one. */
function* instructionHazards(evidence: Evidence, ofMemory: boolean): Iterable<Guess> {
  yield* neighbourHazards(evidence, ofMemory);
  const hazards = readers(evidence).flatMap((site) =>
    readsOf(site, ofMemory).flatMap((read) => {
      const writes = evidence.writesBefore(read, site.at, site.step).slice(0, MOST_VERSIONS);
      return writes[0]?.at === site.at ? [] : writes.map((missed) => ({ site, read, missed }));
    }),
  );
  const distanceOf = ({ site, missed }: (typeof hazards)[number]): number =>
    Math.min(site.at - missed.at, FAR);
  const pairs = new Set<string>();
  for (const { site, read, missed } of hazards.sort((a, b) => distanceOf(a) - distanceOf(b))) {
    const deed = `reads ${cellName(read)} before ${momentText(missed)} has written it`;
    yield { deed, slips: missing(site, read, ({ order }) => order >= missed.order, evidence) };
    if (pairs.has(`${site.at} ${missed.at}`) || site.entry.steps.length === 1 || site.at - missed.at < FAR)
      continue;
    pairs.add(`${site.at} ${missed.at}`);
    yield {
      deed: `reads its sources before ${instructionText(missed.instruction)} has written them`,
      slips: allMissing(site, ofMemory, ({ at }) => at >= missed.at && at < site.at, evidence),
    };
  }
}

/** Hazards between elements and between instructions. */
export const EARLY_READS: Hypothesis[] = [
  {
    cause: "write-order",
    claim: "of two results in flight, the older is forwarded",
    guesses: olderForwarded,
  },
  {
    cause: "stale-operand",
    claim: "an operand is read before an earlier element has written it",
    guesses: elementHazards,
  },
  {
    cause: "stale-operand",
    claim: "an operand is read before an earlier instruction has written it",
    guesses: (evidence) => instructionHazards(evidence, false),
  },
  {
    cause: "memory-order",
    claim: "a load misses an earlier store",
    guesses: (evidence) => instructionHazards(evidence, true),
    sign: loadedEarlierBytes,
  },
];
