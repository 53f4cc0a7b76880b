import {
  type BitRange,
  disassemble,
  extract,
  extraRange,
  type InstructionTrace,
  isRegister,
  PREFIX,
  type Prefix,
  place,
  type RuleId,
  range,
  SLOTS,
  type Svstate,
} from "@svconform/spec-model";
import { instructionText } from "../diagnose/writes";
import type { Evidence, Site } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { INHERITED } from "./leftovers";
import { earlierThan, previousFields } from "./looking-back";
import { wordsAt } from "./replay";
import { executing, modified, seeingFields } from "./slips";

// The device executes another instruction than the one that it was given.

/** Every bit of so many instructions is tried. */
const MOST_FLIPPED = 3;

const IGNORED_MODIFIERS: Record<string, (prefix: Prefix) => Partial<Prefix>[]> = {
  "an element width": ({ sourceWidth, destinationWidth }) => [
    { sourceWidth: 64, destinationWidth: 64 },
    { sourceWidth: 64 },
    { destinationWidth: 64 },
    { sourceWidth: destinationWidth },
    { destinationWidth: sourceWidth },
  ],
  SUBVL: () => [{ subvl: 1 }],
  zeroing: () => [{ sz: false, dz: false }, { sz: false }, { dz: false }],
  "a predicate": () => [{ sourceMask: 0, destinationMask: 0 }, { sourceMask: 0 }, { destinationMask: 0 }],
  "a mode": ({ mode }) => [
    { mode: { kind: "simple" } },
    ...Object.keys(mode).flatMap((name) => (name === "kind" ? [] : { mode: { ...mode, [name]: 0 } })),
  ],
};

/** The guess that these words run in place of an instruction. */
const runningAs = (at: number, words: number[], variant: string): Guess => ({
  deed: `runs as ${disassemble(words).join(" ")}`,
  variant,
  slips: [{ at, words }],
});

const ignoredModifier = ([what, changesOf]: [string, (prefix: Prefix) => Partial<Prefix>[]]): Hypothesis => ({
  cause: "ignored-modifier",
  claim: `${what} is ignored`,
  guesses: ({ loops }) =>
    loops.flatMap(({ at, entry: { instruction } }) =>
      changesOf(instruction.prefix as Prefix).flatMap((changes, number) => {
        const other = modified(instruction, changes);
        return (other ? executing(at, other) : []).map(({ words = [] }) => runningAs(at, words, `${number}`));
      }),
    ),
});

const ignoredField = (name: keyof Svstate, what: string = name): Hypothesis => ({
  cause: "ignored-modifier",
  claim: `${what} is ignored`,
  guesses: ({ loops }) =>
    loops
      .filter(({ entry }) => entry.before.svstate[name])
      .map(({ at, entry }) => ({
        deed: `runs as if ${name} were 0`,
        variant: "all",
        slips: [{ at, around: seeingFields({ [name]: 0 }, entry) }],
      })),
});

const wordsOf = ({ entry }: Site, { vector }: Evidence): number[] =>
  wordsAt(vector.code.map(Number), entry.pc);

/** A cache of decoded instructions lacks a part of the prefix in its key. */
function* takenForEarlier(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops) {
    const { definition, operands } = site.entry.instruction;
    const alike = earlierThan(site, evidence).filter(
      ({ instruction }) =>
        instruction.prefix &&
        instruction.definition === definition &&
        JSON.stringify(instruction.operands) === JSON.stringify(operands),
    );
    for (const earlier of alike.reverse()) {
      for (const [what, inherit] of Object.entries(INHERITED)) {
        const other = modified(site.entry.instruction, inherit(earlier.instruction.prefix as Prefix));
        const deed = `is decoded with the ${what} of ${instructionText(earlier)}`;
        if (other) yield { deed, variant: what, slips: executing(site.at, other) };
      }
    }
  }
}

const withField = (word: number, bits: BitRange, value: number): number =>
  ((word & ~place(-1, bits)) | place(value, bits)) >>> 0;

const exchanged = (word: number, first: BitRange, second: BitRange): number =>
  withField(withField(word, first, extract(word, second)), second, extract(word, first));

const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, place) => items.slice(place + 1).map((second): [T, T] => [first, second]));

function* exchangedExtras(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops) {
    const [prefix, suffix] = wordsOf(site, evidence);
    const profile = site.entry.instruction.definition.vector;
    const fields = profile?.extraOrder.map(({ name }, position) => ({
      name,
      bits: extraRange(profile, position),
    }));
    for (const [first, second] of pairsOf(fields ?? [])) {
      const word = exchanged(prefix, first.bits, second.bits);
      if (word === prefix) continue;
      const guess = runningAs(site.at, [word, suffix], `${first.name} ${second.name}`);
      yield {
        ...guess,
        deed: `exchanges the EXTRA bits of ${first.name} and ${second.name}, and so ${guess.deed}`,
      };
    }
  }
}

/** A field of the prefix, with one bit wrong, all its bits lost, or its bits in reverse. */
const misreadPrefix = (what: string, [first, last]: BitRange, rules?: RuleId[]): Hypothesis => ({
  cause: "misdecoded",
  claim: `${what} of the prefix is misread`,
  weight: 0.82,
  costly: true,
  rules,
  guesses: (evidence) =>
    evidence.loops.slice(0, 2 * MOST_FLIPPED).flatMap((site) => {
      const [prefix, suffix] = wordsOf(site, evidence);
      return range(first, last + 1).flatMap((bit) =>
        range(bit, Math.min(bit + 2, last + 1)).map((end) =>
          runningAs(site.at, [(prefix ^ place(-1, [bit, end])) >>> 0, suffix], `${bit} ${end}`),
        ),
      );
    }),
});

/** Values that a decoder may take an operand for. */
const misreadings = (value: number): number[] => [
  ...[0, value & 0x1f, value & 0x3f, value & 0xff, value & 0x7fff, (value << 16) >> 16, (value << 24) >> 24],
  ...[value + 1, value - 1, -value],
];

function* misreadOperands(evidence: Evidence): Iterable<Guess> {
  const sites = evidence.suspects.slice(0, MOST_FLIPPED);
  const withOperands = ({ at, entry: { instruction } }: Site, changes: Record<string, number>): Guess[] =>
    executing(at, { ...instruction, operands: { ...instruction.operands, ...changes } }).map(
      ({ words = [] }) => runningAs(at, words, ""),
    );
  for (const site of sites) {
    const { operands, definition } = site.entry.instruction;
    for (const [{ name: first }, { name: second }] of pairsOf(definition.fields)) {
      if (operands[first] === operands[second]) continue;
      yield* withOperands(site, { [first]: operands[second], [second]: operands[first] });
    }
    for (const field of definition.fields) {
      const value = operands[field.name];
      const others = isRegister(field) ? [0, value & 0x1f, value & 0x3f] : misreadings(value);
      for (const other of new Set(others))
        if (other !== value) yield* withOperands(site, { [field.name]: other });
    }
  }
}

const ignoredRc = ({ suspects }: Evidence): Guess[] =>
  suspects
    .filter(({ entry }) => entry.instruction.rc)
    .map(({ at, entry }) => ({
      deed: "runs with Rc=0",
      variant: "all",
      slips: executing(at, { ...entry.instruction, rc: false }),
    }));

function* misroutedOperands({ loops }: Evidence): Iterable<Guess> {
  const withFields = (
    at: number,
    entry: InstructionTrace,
    deed: string,
    fields: Partial<Svstate>,
  ): Guess => ({
    deed,
    variant: deed,
    slips: [{ at, around: seeingFields(fields, entry) }],
  });
  for (const { at, entry } of loops.filter((site) => site.entry.before.svstate.SVme)) {
    const { svstate } = entry.before;
    for (const [bit, slot] of SLOTS.entries()) {
      if (!entry.steps[0]?.accesses.some((access) => access.slot === slot)) continue;
      const enabled = { SVme: svstate.SVme | (1 << bit) };
      if (enabled.SVme === svstate.SVme) {
        yield withFields(at, entry, `does not remap ${slot}`, { SVme: svstate.SVme & ~(1 << bit) });
      }
      for (const number of range(0, 4)) {
        yield withFields(at, entry, `sends ${slot} through SVSHAPE${number}`, { ...enabled, [slot]: number });
      }
    }
  }
}

/** A modifier that has no effect, or a field that is read wrongly. */
export const DECODING: Hypothesis[] = [
  ...Object.entries(IGNORED_MODIFIERS).map(ignoredModifier),
  ignoredField("pack"),
  ignoredField("unpack"),
  {
    cause: "ignored-modifier",
    claim: "a change of pack or unpack is ignored",
    guesses: (evidence) =>
      previousFields(
        ["pack", "unpack"],
        evidence.loops.filter(({ entry }) => entry.instruction.prefix?.subvl !== 1),
        evidence,
      ),
  },
  ignoredField("vfirst", "Vertical-First mode"),
  { cause: "ignored-modifier", claim: "Rc=1 is ignored", guesses: ignoredRc },
  {
    cause: "misdecoded",
    claim: "an instruction is taken for an earlier one with other modifiers",
    weight: 0.99,
    guesses: takenForEarlier,
  },
  {
    cause: "misdecoded",
    claim: "the EXTRA fields are taken in the wrong order",
    rules: ["encoding.operand-order"],
    costly: true,
    guesses: exchangedExtras,
  },
  {
    cause: "wrong-index",
    claim: "an operand goes through the wrong shape, or none",
    weight: 0.92,
    costly: true,
    guesses: misroutedOperands,
  },
  {
    cause: "misdecoded",
    claim: "an operand is misread",
    weight: 0.9,
    vague: true,
    costly: true,
    guesses: misreadOperands,
  },
  misreadPrefix("an EXTRA field", PREFIX.extra),
  misreadPrefix("a width", [PREFIX.destinationWidth[0], PREFIX.sourceWidth[1]], ["encoding.widths"]),
  misreadPrefix("SUBVL", PREFIX.subvl, ["encoding.subvl"]),
  misreadPrefix("the mode", PREFIX.mode),
];
