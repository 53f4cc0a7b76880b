import { endOfProgram, type Replay, replayProgram, replaySchedule } from "@svconform/coverage";
import type { ProgramVector, ScheduleStimulus, ScheduleVector, Vector } from "@svconform/formats";
import {
  assemble,
  cornersTouched,
  featuresNeeded,
  hex,
  hexWord,
  INFERRED_TAG,
  isInferredValue,
  READING_NAMES,
  type Readings,
  type Refused,
  type RuleId,
  restsOnInference,
  rulesExercised,
  runSchedule,
  type State,
  type Use,
} from "@svconform/spec-model";
import { changes } from "./changes";
import type { Draft, ProgramDraft } from "./draft";
import { openBitsAtEnd } from "./open-bits";
import { decisiveReadings } from "./reading-mixes";
import { SVME_BITS, svmeAtEnd } from "./spent-svme";

export type Realized = { vector: Vector; uses: Use[] } | { problem: string };

/** An inferred reading counts even where no rule has it: it may only decide which bits are ignored. */
const tagsOf = (rules: readonly RuleId[], readings: Partial<Readings> = {}): string[] | undefined =>
  restsOnInference(rules, readings) || READING_NAMES.some((name) => isInferredValue(name, readings))
    ? [INFERRED_TAG]
    : undefined;

/** A vector's `ignore`, or why the run cannot be a vector. */
function ignoredBits(uses: readonly Use[]): State | undefined | string {
  const [svme, open] = [svmeAtEnd(uses), openBitsAtEnd(uses)];
  if (svme === "misused") return "it depends on what SVme holds after REMAP is used up";
  if (open === "misused") return "it reads a bit whose value no source fixes";
  if (svme === "unknown") open.svstate = hex(BigInt(open.svstate ?? 0) | SVME_BITS);
  return Object.keys(open).length > 0 ? open : undefined;
}

const answerText = (end: { answer: State } | Refused): string =>
  "answer" in end ? JSON.stringify(end.answer) : end.kind;

/** What a vector made from this run would leave open, as a text to compare. */
const latitudeText = (replay: Replay<State> | Refused, readings: Readings): string =>
  replay.kind === "replayed"
    ? JSON.stringify([ignoredBits(replay.uses), cornersTouched(replay.uses, readings)])
    : replay.kind;

function realizeProgram(draft: Draft & ProgramDraft, readings: Readings): Realized {
  const { id, title, program, initial, stop_after, interrupt_after } = draft;
  const code = assemble(program);
  const replay = replayProgram(code, draft, readings);
  if (replay.kind !== "replayed") return { problem: replay.message };
  const { uses, consulted } = replay;
  const { trap } = replay.answer;
  const ignore = ignoredBits(uses);
  if (typeof ignore === "string") return { problem: ignore };
  const rules = rulesExercised(uses);
  const isOwn = (mix: Readings): boolean => consulted.every((name) => mix[name] === readings[name]);
  const decisive = decisiveReadings(
    readings,
    consulted,
    (mix) => answerText(isOwn(mix) ? replay : endOfProgram(code, draft, mix)),
    (mix) => latitudeText(isOwn(mix) ? replay : replayProgram(code, draft, mix), mix),
  );
  const vector: ProgramVector = {
    id,
    kind: "program",
    title,
    rules,
    requires: featuresNeeded(uses, draft),
    readings: decisive,
    tags: tagsOf(rules, decisive),
    program,
    code: code.map(hexWord),
    initial,
    stop_after,
    interrupt_after,
    trap,
    expected: changes(initial, replay.answer),
    ignore,
  };
  return { vector, uses };
}

function realizeSchedule(draft: Draft & ScheduleStimulus, readings: Readings): Realized {
  const { id, title, svshape, steps, predicate, initial } = draft;
  const replay = replaySchedule(draft, readings);
  if (replay.kind !== "replayed") return { problem: replay.message };
  const { answer, uses, consulted } = replay;
  const rules = rulesExercised(uses);
  const decisive = decisiveReadings(readings, consulted, (mix) => JSON.stringify(runSchedule(draft, mix)));
  const vector: ScheduleVector = {
    id,
    kind: "schedule",
    title,
    rules,
    requires: featuresNeeded(uses),
    readings: decisive,
    tags: tagsOf(rules, decisive),
    svshape,
    steps,
    predicate,
    initial,
    expected: answer,
  };
  return { vector, uses };
}

/** Runs a draft on the model. The answer and all the labels come from the record of that run. */
export const realize = (draft: Draft, readings: Readings): Realized =>
  "program" in draft ? realizeProgram(draft, readings) : realizeSchedule(draft, readings);
