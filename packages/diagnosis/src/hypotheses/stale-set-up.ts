import { decodeShape, type InstructionTrace, type RegisterName, SLOTS } from "@svconform/spec-model";
import { fileOf, wholeRegister } from "../diagnose/cell";
import { shapeText } from "../diagnose/values";
import { remapping } from "./elements";
import type { Evidence } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import {
  AS_IF_LINEAR,
  distinct,
  earlierThan,
  indexTables,
  previousContents,
  previousFields,
  REMEMBERED,
  shapesUsed,
} from "./looking-back";
import type { Slip } from "./replay";
import { accessesOf, diverting, leavingFields, seeing } from "./slips";

// An instruction runs under a set-up that has since been replaced.

const withShape = (at: number, number: number, word: number): Slip => ({
  at,
  around: seeing(wholeRegister(`svshape${number}`), BigInt(word), []),
});

/** Guesses that a write of an SVSHAPE is lost, for each instruction whose shapes a suspect uses or leaves wrong. */
function* lostShapes(evidence: Evidence): Iterable<Guess> {
  const sources = evidence.suspects.flatMap(({ at, entry }) => [
    ...evidence.writesOf(at).filter(({ access }) => fileOf(access) === "svshape"),
    ...shapesUsed(entry).flatMap((number) =>
      evidence.writesBefore(wholeRegister(`svshape${number}`), at).slice(0, 1),
    ),
  ]);
  for (const { at, access, instruction } of new Set(sources)) {
    const old = evidence.valueBefore(access, at);
    if (old === 0n || access.value === 0n || old === access.value) continue;
    const deed = `leaves ${access.location} as it was`;
    yield { deed, variant: `lost ${instruction.pc}`, slips: [{ at, around: diverting(access) }] };
  }
}

function* previousShapes(evidence: Evidence): Iterable<Guess> {
  yield* shapesBefore(evidence, 0, 1);
  yield* lostShapes(evidence);
  yield* shapesBuilt(evidence);
  yield* shapesBefore(evidence, 1, REMEMBERED);
}

/** An instruction sees its SVSHAPEs as they were before each of the changes to them, counted back from 0. */
function* shapesBefore(evidence: Evidence, first: number, end: number): Iterable<Guess> {
  for (const site of evidence.suspects) {
    const { at, entry } = site;
    const used = shapesUsed(entry);
    if (used.length === 0) continue;
    const earlier = earlierThan(site, evidence);
    const wordsOf = ({ before }: InstructionTrace): string =>
      used.map((number) => before.svshape[number]).join();
    for (const old of distinct([entry, ...earlier], wordsOf).slice(1 + first, 1 + end)) {
      const changed = used.filter((number) => old.before.svshape[number] !== entry.before.svshape[number]);
      const texts = changed.map((number) => `SVSHAPE${number} = ${shapeText(old.before.svshape[number])}`);
      const slips = changed.map((number) => withShape(at, number, old.before.svshape[number]));
      const weight = changed.every((number) => old.before.svshape[number] === 0) ? AS_IF_LINEAR : 1;
      yield { deed: `uses the earlier ${texts.join(" and ")}`, variant: `${first}`, weight, slips };
    }
  }
}

/** How many fields of two shapes differ. */
function unlikeness(first: number, second: number): number {
  const others = Object.values(decodeShape(second));
  return Object.values(decodeShape(first)).filter((value, field) => value !== others[field]).length;
}

/** A cache of schedules hands out one that was built for another shape, most likely for one that is much the same. */
function* shapesBuilt(evidence: Evidence): Iterable<Guess> {
  const mistakes = evidence.suspects.flatMap((site) => {
    const { at, entry } = site;
    const used = shapesUsed(entry);
    const earlier = used.length > 0 ? earlierThan(site, evidence) : [];
    const built = earlier.flatMap((old) => shapesUsed(old).map((number) => old.before.svshape[number]));
    return used.flatMap((number, place) => {
      const beside = used.slice(0, place).map((other) => entry.before.svshape[other]);
      const right = entry.before.svshape[number];
      const words = [...new Set([...built, ...beside])].filter((word) => word !== right);
      return words.map((word) => ({ at, number, word, fields: unlikeness(word, right) }));
    });
  });
  for (const { at, number, word, fields } of mistakes.sort((a, b) => a.fields - b.fields)) {
    const deed = `takes SVSHAPE${number} for ${shapeText(word)}, which was used before`;
    yield { deed, variant: fields === 1 ? `for ${word}` : undefined, slips: [withShape(at, number, word)] };
  }
}

function* previousSlots(evidence: Evidence): Iterable<Guess> {
  // A REMAP that outlives its one instruction is a leftover, unless this very instruction had it before.
  const sites = evidence.loops.filter(
    (site) =>
      site.entry.before.svstate.SVme !== 0 ||
      earlierThan(site, evidence).some(({ pc }) => pc === site.entry.pc) ||
      !earlierThan(site, evidence).some(({ spentRemap }) => spentRemap),
  );
  yield* previousFields(["SVme", ...SLOTS], sites, evidence);
  yield* previousFields([...SLOTS], sites, evidence);
}

function* previousLengths(evidence: Evidence): Iterable<Guess> {
  const readers = evidence.suspects.filter(({ entry: { instruction } }) => {
    return instruction.prefix || /^(setvl|svstep|svindex|svshape2)$/.test(instruction.definition.mnemonic);
  });
  for (const { at, entry } of evidence.suspects) {
    const [{ vl, maxvl }, now] = [entry.before.svstate, entry.after.svstate];
    if (entry.instruction.prefix || vl === 0 || (vl === now.vl && maxvl === now.maxvl)) continue;
    // An instruction that takes VL from a register would look the same if it read that register too early.
    const weight = accessesOf(entry).some((read) => read.role === "read" && !fileOf(read)?.startsWith("sv"))
      ? AS_IF_LINEAR
      : 1;
    yield {
      deed: "leaves VL and MAXVL as they were",
      weight,
      slips: [{ at, around: leavingFields({ vl, maxvl }) }],
    };
    yield { deed: "leaves VL as it was", weight, slips: [{ at, around: leavingFields({ vl }) }] };
  }
  yield* previousFields(["vl"], readers, evidence);
  yield* previousFields(["maxvl"], readers, evidence);
  for (const site of evidence.loops) {
    for (const vl of new Set(earlierThan(site, evidence).map(({ before }) => before.svstate.vl))) {
      if (vl === 0 || vl >= site.entry.before.svstate.vl) continue;
      for (const slips of remapping(site, evidence, (step) => step % vl)) {
        yield { deed: `begins its schedule again after ${vl} steps, the earlier VL`, slips };
      }
    }
  }
}

function* previousIndices(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.suspects) {
    for (const table of indexTables(site.entry)) {
      const names = table.map((number): RegisterName => `r${number}`);
      yield* previousContents("the indices", names, site, evidence);
    }
  }
}

/** A shape, an assignment of slots, indices or a length that is out of date. */
export const STALE_SET_UP: Hypothesis[] = [
  { cause: "previous-vl", claim: "an earlier VL or MAXVL is used", guesses: previousLengths },
  { cause: "previous-indices", claim: "earlier indices are used", guesses: previousIndices },
  { cause: "previous-shape", claim: "an earlier shape is used", guesses: previousShapes },
  {
    cause: "previous-shape",
    claim: "an earlier assignment of shapes to slots is used",
    guesses: previousSlots,
  },
];
