import { isTransfer } from "../encoding/instruction";
import { FIRST_CR_MASK } from "../encoding/prefix-fields";
import type { RemapState } from "../execute/trace";
import { SET_UP_INSTRUCTIONS } from "../instructions/table";
import { memoize } from "../memo";
import { isHorizontal } from "../modes/horizontal-reduction";
import type { Mode } from "../modes/mode";
import { isReversed } from "../modes/reverse-gear";
import { type ScheduleKind, scheduleKind } from "../schedules/kinds";
import type { State } from "../state/registers";
import { decodeShape, FAMILY } from "../state/svshape";
import { FEATURES, type Feature } from "./feature-table";
import { isPlainButterfly, resumesAfterSwitch } from "./opt-in-uses";
import { onAny, onPrefix, type Test } from "./rule";
import { passedByAny } from "./scope";
import { type InstructionUse, startsMidway, type Use } from "./use";

function scheduleFeature(kind: ScheduleKind, family: number): Feature | undefined {
  if (kind === "linear") return undefined;
  if (kind === "half-swap") return family === FAMILY.transform ? "fft" : "dct";
  return kind in FEATURES ? (kind as Feature) : "dct";
}

/** Adds those of the schedules that were consulted, and of those that a set-up instruction built. */
function addScheduleFeatures(needed: Set<Feature | undefined>, { shapes, instruction }: Use): void {
  for (const { kind, family } of shapes) needed.add(scheduleFeature(kind, family));
  if (!instruction || instruction.prefix || instruction.mnemonic === "mtspr") return;
  for (const { role, operand, value } of instruction.accesses) {
    if (role === "write" && operand.startsWith("svshape"))
      needed.add(scheduleFeature(scheduleKind(Number(value)), decodeShape(Number(value)).family));
  }
}

const inMode = (kind: Mode["kind"]): Test => onPrefix((_, { mode }) => mode.kind === kind);
const movesSvp64Spr = ({ mnemonic, accesses }: InstructionUse): boolean =>
  mnemonic.endsWith("spr") && accesses.some(({ operand }) => operand.startsWith("sv"));

const isAbove64 = ({ svstate: { maxvl, vl, srcstep, dststep } }: RemapState): boolean =>
  Math.max(maxvl, vl, srcstep + 1, dststep + 1) > 64;

const NEEDED_BY = Object.entries({
  svp64: onAny(
    (use) => use.prefix || SET_UP_INSTRUCTIONS.includes(use.instruction.definition) || movesSvp64Spr(use),
  ),
  "horizontal-reduction": onPrefix((_, prefix) => isHorizontal(prefix)),
  predication: ({ shapes, instruction }) =>
    instruction
      ? [instruction.prefix?.sourceMask, instruction.prefix?.destinationMask].some(
          (code) => code && code < FIRST_CR_MASK,
        )
      : shapes[0]?.predicate !== undefined,
  "cr-predication": onPrefix((_, { destinationMask }) => destinationMask >= FIRST_CR_MASK),
  "twin-predication": onPrefix((_, { sourceMask, destinationMask }) => sourceMask !== destinationMask),
  zeroing: onPrefix((_, { sz, dz }) => sz || dz),
  elwidth: onPrefix((_, { sourceWidth, destinationWidth }) => Math.min(sourceWidth, destinationWidth) < 64),
  subvl: onPrefix((_, { subvl }) => subvl > 1),
  pack: onAny(({ prefix, before: { svstate }, after, mnemonic }) =>
    prefix
      ? prefix.subvl > 1 && svstate.pack + svstate.unpack
      : mnemonic === "svstep" &&
        (after.svstate.pack !== svstate.pack || after.svstate.unpack !== svstate.unpack),
  ),
  "vector-rc": onPrefix(
    ({ accesses, instruction }) => instruction.rc || accesses.some(({ operand }) => operand === "Rc"),
  ),
  "vertical-first": onAny(({ prefix, mnemonic, before, after }) =>
    prefix || mnemonic === "svstep" ? before.svstate.vfirst : after.svstate.vfirst > before.svstate.vfirst,
  ),
  // By the instruction and not by what it touched: with VL at 0 it touches nothing, but must still be decoded.
  "floating-point": onAny(({ instruction }) =>
    instruction.definition.fields.some(({ kind }) => kind === "fpr"),
  ),
  "load-store": onAny(({ instruction }) => isTransfer(instruction.definition)),
  // The SPR page reserves these values of SVSTATE. A schedule query has no VL, but its steps stand for one.
  "vl-above-64": ({ shapes, instruction }) =>
    instruction ? [instruction.before, instruction.after].some(isAbove64) : shapes[0]?.steps > 64,
  "spr-moves": onAny(movesSvp64Spr),
  resume: onPrefix((use) => startsMidway(use) && !use.before.svstate.vfirst),
  "fail-first": inMode("fail-first"),
  "map-reduce": inMode("map-reduce"),
  "reverse-gear": onPrefix((_, prefix) => isReversed(prefix)),
  "vector-branch": inMode("branch"),
  "vector-loop-ends": onPrefix(({ mnemonic, instruction }) => mnemonic === "svstep" && instruction.rc),
  "plain-butterflies": onAny(isPlainButterfly),
  "post-increment": inMode("post-increment"),
  "more-instructions": onAny(({ instruction }) => instruction.definition.optIn),
  traps: ({ trap }) => trap !== undefined,
  "context-switch": onAny(resumesAfterSwitch),
} satisfies Partial<Record<Feature, Test>>) as [Feature, Test][];

const featuresUsed = passedByAny(NEEDED_BY);

const isHighCrField = (name: string | number): boolean =>
  typeof name === "string" && name[0] === "c" && /^cr([89]|\d\d)/.test(name);

const touchesHighCr = ({ instruction }: Use): boolean =>
  instruction?.accesses.some(({ location }) => isHighCrField(location)) === true;

/** The features that it takes to load a register, or memory. */
const featuresToLoad = memoize((name: string): Feature[] => {
  if (name.startsWith("sv")) return ["preload", "svp64"];
  if (name.startsWith("f")) return ["floating-point"];
  if (name === "memory") return ["load-store"];
  return isHighCrField(name) ? ["high-cr-fields"] : [];
});

const IN_ORDER = Object.keys(FEATURES) as Feature[];

/** The features that a run needed, in the order of the catalogue. A schedule query has no `program`. */
export function featuresNeeded(
  uses: readonly Use[],
  program?: { initial: State; stop_after?: number; interrupt_after?: number },
): Feature[] {
  const needed = new Set<Feature | undefined>(featuresUsed(uses));
  for (const use of uses) addScheduleFeatures(needed, use);
  if (program?.interrupt_after !== undefined) needed.add("interrupt").add("resume").add("context-switch");
  for (const name of Object.keys(program?.initial ?? {}))
    if (name[0] !== "r") for (const feature of featuresToLoad(name)) needed.add(feature);
  if (program?.stop_after !== undefined) needed.add("interrupt");
  if (!needed.has("high-cr-fields") && uses.some(touchesHighCr)) needed.add("high-cr-fields");
  return IN_ORDER.filter((feature) => needed.has(feature));
}
