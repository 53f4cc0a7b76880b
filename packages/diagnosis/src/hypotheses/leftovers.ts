import { type InstructionTrace, type Prefix, range, SHAPE_COUNT, type Svstate } from "@svconform/spec-model";
import { fileOf, wholeRegister } from "../diagnose/cell";
import { fieldsOf, fieldsText } from "../diagnose/values";
import { instructionText } from "../diagnose/writes";
import { type WrongCell, wrongBits } from "../diagnose/wrong-cells";
import { moving, remapping } from "./elements";
import type { Evidence } from "./evidence";
import type { Guess, Hypothesis } from "./hypothesis";
import { AS_IF_SKIPPED, earlierThan } from "./looking-back";
import type { Meddling } from "./replay";
import { diverting, executing, leavingFields, modified } from "./slips";

// State that should be cleared is kept, and state that should be kept is cleared.

/** The fields of SVSTATE that say where a loop stands. */
const STEPS = ["srcstep", "dststep", "ssubstep", "dsubstep"] as const;

const endsLoop = ({ instruction, completed, before }: InstructionTrace): boolean =>
  instruction.prefix !== undefined && completed && !before.svstate.vfirst;

function* stepsLeft({ loops, wrong }: Evidence): Iterable<Guess> {
  const showsInSvstate = wrong.some(({ cell }) => fileOf(cell) === "svstate");
  for (const { at, entry } of loops) {
    const last = entry.steps.at(-1);
    if (!last || !endsLoop(entry)) continue;
    const { srcstep, dststep, ssubstep, dsubstep } = last;
    const { vl } = entry.before.svstate;
    const endings = {
      source: { srcstep },
      last: { srcstep, dststep, ssubstep, dsubstep },
      "next source": { srcstep: srcstep + 1 },
      next: { srcstep: srcstep + 1, dststep: dststep + 1 },
      vl: { srcstep: vl, dststep: vl },
      destination: { dststep },
      substeps: { ssubstep, dsubstep },
    };
    for (const [variant, fields] of Object.entries(endings)) {
      const text = fieldsText(fields);
      // The next loop then lacks its first elements, or all, which much else would look like.
      const skips = "srcstep" in fields && ("dststep" in fields || fields.srcstep >= vl - 1);
      const weight = skips && !showsInSvstate ? AS_IF_SKIPPED : 1;
      if (text)
        yield { deed: `leaves ${text}`, variant, weight, slips: [{ at, around: leavingFields(fields) }] };
    }
  }
}

function stepsShow({ cell }: WrongCell, { vector, answer, trace }: Evidence): string | undefined {
  if (fileOf(cell) !== "svstate") return undefined;
  const wrong = Object.entries(fieldsOf(cell, wrongBits(cell, vector, answer))).filter(([, bits]) => bits);
  const loop = trace.findLast(({ instruction }) => instruction.prefix);
  const right = trace.at(-1)?.after.svstate;
  const isLeft = ([name]: [string, number]): boolean =>
    STEPS.some((step) => step === name && right?.[step] === 0);
  if (!loop || !endsLoop(loop) || !wrong.every(isLeft)) return undefined;
  return `${instructionText(loop)} ends its loop, and so should zero ${wrong.map(([name]) => name).join(" and ")}`;
}

function* remapKept({ suspects }: Evidence): Iterable<Guess> {
  for (const { at, entry } of suspects.filter(({ entry }) => entry.spentRemap)) {
    const around = leavingFields({ SVme: entry.before.svstate.SVme });
    yield { deed: "does not use up the REMAP", variant: "all", slips: [{ at, around }] };
  }
}

function* notCleared({ suspects }: Evidence): Iterable<Guess> {
  for (const { at, entry } of suspects) {
    const { before, after, spentRemap } = entry;
    if (endsLoop(entry)) continue;
    for (const name of Object.keys(after.svstate) as (keyof Svstate)[]) {
      if (after.svstate[name] !== 0 || before.svstate[name] === 0 || (spentRemap && name === "SVme"))
        continue;
      const around = leavingFields({ [name]: before.svstate[name] });
      yield { deed: `does not clear ${name}`, variant: `${at}`, slips: [{ at, around }] };
    }
    if (before.svstate.RMpst && !after.svstate.RMpst) {
      const around = leavingFields({ RMpst: 1, SVme: before.svstate.SVme });
      yield { deed: "does not end the persistent REMAP", slips: [{ at, around }] };
    }
    for (const number of range(0, SHAPE_COUNT)) {
      if (after.svshape[number] !== 0 || before.svshape[number] === 0) continue;
      const around = diverting(wholeRegister(`svshape${number}`));
      yield { deed: `does not clear SVSHAPE${number}`, variant: `${at}`, slips: [{ at, around }] };
    }
  }
}

/** The modifiers that one instruction may take over from another. */
export const INHERITED: Record<string, (earlier: Prefix) => Partial<Prefix>> = {
  zeroing: ({ sz, dz }) => ({ sz, dz }),
  "zeroing on both sides": ({ sz, dz }) => ({ sz: sz || dz, dz: sz || dz }),
  "element widths": ({ sourceWidth, destinationWidth }) => ({ sourceWidth, destinationWidth }),
  "source width": ({ sourceWidth }) => ({ sourceWidth }),
  "destination width": ({ destinationWidth }) => ({ destinationWidth }),
  SUBVL: ({ subvl }) => ({ subvl }),
  mode: ({ mode }) => ({ mode }),
};

function* inheritedModifiers(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops) {
    const earlier = earlierThan(site, evidence).find(({ instruction }) => instruction.prefix);
    for (const [what, inherit] of earlier ? Object.entries(INHERITED) : []) {
      const other = modified(site.entry.instruction, inherit(earlier?.instruction.prefix as Prefix));
      const deed = `keeps the ${what} of ${instructionText(earlier as InstructionTrace)}`;
      if (other) yield { deed, variant: what, slips: executing(site.at, other) };
    }
  }
}

function* runningOn(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.loops) {
    let counted = 0;
    for (const { before, steps } of earlierThan(site, evidence).filter(endsLoop).slice(0, 3)) {
      counted += steps.length > 0 ? before.svstate.vl : 0;
      const ahead = counted;
      for (const slips of remapping(site, evidence, (step) => step + ahead)) {
        yield { deed: `goes on with its schedule from step ${ahead}, where an earlier loop ended`, slips };
      }
    }
  }
}

function* restarts(evidence: Evidence): Iterable<Guess> {
  for (const site of evidence.suspects) {
    const { at, entry } = site;
    const { svstate } = entry.before;
    if (!entry.instruction.prefix && entry.instruction.definition.mnemonic !== "svstep") continue;
    const choices = [STEPS, STEPS.slice(2), STEPS.slice(0, 2), ...STEPS.map((name) => [name])];
    for (const names of new Set(choices.map((all) => all.filter((name) => svstate[name]).join()))) {
      if (!names) continue;
      const zeros = Object.fromEntries(names.split(",").map((name) => [name, 0]));
      const around: Meddling = (machine) => {
        const real = { ...machine.svstate };
        Object.assign(machine.svstate, zeros);
        return () =>
          void (svstate.vfirst && entry.instruction.prefix && Object.assign(machine.svstate, real));
      };
      yield {
        deed: `begins with ${names.replaceAll(",", " and ")} at 0`,
        variant: names,
        slips: [{ at, around }],
      };
    }
    const start = Math.min(svstate.srcstep, svstate.dststep);
    for (const slips of start > 0 ? remapping(site, evidence, (step) => step - start) : []) {
      yield {
        deed: `resumes at step ${start}, but begins its schedule at step 0`,
        variant: "schedule",
        slips,
      };
    }
    const first = start > 0 ? (entry.steps[0]?.accesses ?? []) : [];
    for (const { operand, element } of first.filter(({ shape }) => shape === undefined)) {
      const slips = moving(site, (access) => (access.operand === operand ? -(element ?? 0) : 0));
      yield { deed: `resumes at step ${start}, but begins ${operand} at element 0`, variant: operand, slips };
    }
  }
}

/** What is left over from one instruction for the next, or is not taken over when it should be. */
export const LEFTOVERS: Hypothesis[] = [
  {
    cause: "state-not-reset",
    claim: "the steps are not zeroed when a loop ends",
    rules: ["loop.resume"],
    guesses: stepsLeft,
    sign: stepsShow,
  },
  { cause: "restarted-at-step-0", claim: "an instruction begins again at step 0", guesses: restarts },
  { cause: "state-not-reset", claim: "a REMAP without persistence is not used up", guesses: remapKept },
  { cause: "state-not-reset", claim: "a field or a shape is not cleared", guesses: notCleared },
  { cause: "state-not-reset", claim: "a schedule runs on from the instruction before", guesses: runningOn },
  {
    cause: "state-not-reset",
    claim: "a modifier lingers from the instruction before",
    weight: 0.98,
    guesses: inheritedModifiers,
  },
];
