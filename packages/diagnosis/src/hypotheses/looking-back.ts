import {
  decodeShape,
  type InstructionTrace,
  indexVector,
  isIndexed,
  type RegisterName,
  range,
  type Svstate,
} from "@svconform/spec-model";
import { wholeRegister } from "../diagnose/cell";
import { fieldsText } from "../diagnose/values";
import { instructionText } from "../diagnose/writes";
import type { Evidence, Site } from "./evidence";
import type { Guess } from "./hypothesis";
import { accessesOf, seeing, seeingFields } from "./slips";

// What an instruction depends on, and what that held earlier in the run. Several families of hypotheses ask.

/** Weights for an earlier value of zero: the instruction then has no REMAP, or does nothing at all. */
export const AS_IF_LINEAR = 0.93;
export const AS_IF_SKIPPED = 0.84;
/** The weight of an earlier value that no design has a reason to keep. */
export const BY_CHANCE = 0.9;
/** How far back, in instructions, an earlier value is looked for. */
export const REMEMBERED = 100;
/** How many of the instructions that wrote a mask or indices may have been missed. */
const MOST_VERSIONS = 5;

/** The first item with each key. */
export const distinct = <T>(items: T[], keyOf: (item: T) => unknown): T[] => {
  const keys = new Set<unknown>();
  return items.filter((item) => keys.size < keys.add(keyOf(item)).size);
};

/** So many instructions before this one, the latest first. */
export const earlierThan = ({ at }: Site, { trace }: Evidence): InstructionTrace[] =>
  trace.slice(Math.max(0, at - REMEMBERED), at).reverse();

/** The numbers of the SVSHAPEs that an instruction goes through. */
export function shapesUsed(entry: InstructionTrace): number[] {
  const numbers = accessesOf(entry).flatMap(({ shape, role, location }) => {
    const isEnquiry = entry.instruction.definition.mnemonic === "svstep" && role === "read";
    return shape ?? (isEnquiry && `${location}`.startsWith("svshape") ? Number(`${location}`.at(-1)) : []);
  });
  return [...new Set(numbers)];
}

/** Guesses that an instruction sees these fields of SVSTATE as they were at some earlier time. */
export function* previousFields(
  names: (keyof Svstate)[],
  sites: Site[],
  evidence: Evidence,
): Iterable<Guess> {
  const fieldsAt = ({ before }: InstructionTrace): Partial<Svstate> =>
    Object.fromEntries(names.map((name) => [name, before.svstate[name]]));
  const keyOf = ({ before }: InstructionTrace): string => names.map((name) => before.svstate[name]).join();
  for (const site of sites) {
    const { at, entry } = site;
    const earlier = earlierThan(site, evidence);
    for (const old of distinct([entry, ...earlier], keyOf).slice(1)) {
      const fields = fieldsAt(old);
      const deed = `runs with the earlier ${fieldsText(fields) || `${names[0]}=0`}`;
      const ofZero = names[0] === "vl" ? AS_IF_SKIPPED : AS_IF_LINEAR;
      const isFirstUse = !earlier
        .slice(0, earlier.indexOf(old))
        .some(({ instruction }) => instruction.prefix);
      const isRepeat = earlier.some(
        (one) => one.instruction.definition === entry.instruction.definition && keyOf(one) === keyOf(old),
      );
      const weight = Math.min(
        fields[names[0]] === 0 && names[0] !== "pack" ? ofZero : 1,
        isFirstUse || isRepeat ? 1 : BY_CHANCE,
      );
      yield { deed, variant: deed, weight, slips: [{ at, around: seeingFields(fields, entry) }] };
    }
  }
}

/** Guesses that an instruction sees these registers as they were before each earlier write to them. */
export function* previousContents(
  what: string,
  names: RegisterName[],
  { at, entry }: Site,
  evidence: Evidence,
): Iterable<Guess> {
  const cells = names.map(wholeRegister);
  const writes = cells.flatMap((cell) => evidence.writesBefore(cell, at)).sort((a, b) => b.order - a.order);
  const firstOfEach = distinct(writes.toReversed(), (write) => write.at).reverse();
  const [latest, ...older] = firstOfEach.slice(0, MOST_VERSIONS);
  for (const missed of new Set(latest ? [latest, ...writes.slice(0, 2), ...older] : [])) {
    const slips = cells.flatMap((cell) => {
      const old = evidence.valueOf(cell, ({ order }) => order < missed.order);
      return old === evidence.valueBefore(cell, at)
        ? []
        : { at, around: seeing(cell, old, accessesOf(entry)) };
    });
    yield {
      deed: `uses ${what} from before ${instructionText(missed.instruction)} wrote ${missed.access.location}`,
      slips,
    };
  }
}

/** The GPRs that hold the indices of each Indexed shape that an instruction uses. */
export function indexTables(entry: InstructionTrace): number[][] {
  const { svshape, svstate } = entry.before;
  const shapes = shapesUsed(entry).map((number) => decodeShape(svshape[number]));
  return shapes.filter(isIndexed).map((shape) => {
    const { base, width } = indexVector(shape);
    const count = shape.x || shape.y ? (shape.x + 1) * (shape.y + 1) : svstate.vl;
    return range(base, Math.min(128, base + Math.ceil((count * width) / 64)));
  });
}
