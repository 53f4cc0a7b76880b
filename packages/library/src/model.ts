import { normaliseHex, normaliseState } from "@svconform/formats";
import type { GivenReadings, Refused, State } from "@svconform/spec-model";
import * as model from "@svconform/spec-model";
import { checkedReadings } from "./readings";
import { publicTrace, type TracedInstruction } from "./trace";

const SPEC = model.readingsOf("spec");

export interface ProgramInput {
  /** 32-bit words, as `assemble` or a vector gives them. */
  code: readonly (number | string)[];
  initial?: State;
  stop_after?: number;
}

export interface ScheduleInput {
  svshape: string;
  /** Left out, it is the whole schedule, or one period of one that wraps. */
  steps?: number;
  predicate?: string;
  initial?: State;
}

/** A run that ended in an illegal-instruction trap, which the text demands. */
export interface Trapped extends Refused {
  kind: "illegal";
  trap: "illegal";
  /** With the PC at the instruction. */
  stateAtTrap: State;
}

/** How a run ended. A state has every register and byte that is not zero. */
export type ProgramOutcome = { kind: "finished" | "stopped"; state: State } | Trapped | Refused;

function execute(
  { code, initial = {}, stop_after }: ProgramInput,
  readings: GivenReadings,
  options: model.RunOptions = {},
): ProgramOutcome {
  const machine = new model.Machine(checkedReadings(readings));
  machine.load(normaliseState(initial, "person"));
  const words = code.map((word) => Number(normaliseHex(word, 32)));
  const outcome = model.run(machine, words, { ...options, stopAfter: stop_after });
  if ("cause" in outcome && model.isTrap(outcome)) {
    return { ...outcome, kind: "illegal", trap: "illegal", stateAtTrap: machine.snapshot() };
  }
  return "cause" in outcome ? outcome : { kind: outcome.kind, state: machine.snapshot() };
}

/** Runs machine code on the model. */
export const runProgram = (input: ProgramInput, readings: GivenReadings = SPEC): ProgramOutcome =>
  execute(input, readings);

/** As `runProgram`, with what each element of each instruction read and wrote. A refused run has its trace so far. */
export function traceProgram(
  input: ProgramInput,
  readings: GivenReadings = SPEC,
): ProgramOutcome & { trace: TracedInstruction[] } {
  const trace: model.InstructionTrace[] = [];
  const outcome = execute(input, readings, { trace, stepLimit: model.TRACED_STEP_LIMIT });
  return { ...outcome, trace: trace.map(publicTrace) };
}

/** The element index and the loop-end bits that a shape gives at each step. */
export function runSchedule(
  { svshape, steps, predicate, initial = {} }: ScheduleInput,
  readings: GivenReadings = SPEC,
): { kind: "finished"; indices: number[]; loop_ends: number[] } | Refused {
  const query = {
    svshape: normaliseHex(svshape, 32),
    steps,
    predicate: predicate === undefined ? undefined : normaliseHex(predicate, 64),
    initial: normaliseState(initial, "person"),
  };
  const outcome = model.runSchedule(query, model.completeReadings(checkedReadings(readings)));
  return "cause" in outcome
    ? outcome
    : { kind: outcome.kind, indices: outcome.indices, loop_ends: outcome.loopEnds };
}
