import type { ProgramAnswer, ProgramStimulus, ScheduleAnswer, ScheduleStimulus } from "@svconform/formats";
import {
  type InstructionTrace,
  isPrefix,
  isTrap,
  Machine,
  type ReadingName,
  type Readings,
  type Refused,
  run,
  runSchedule,
  type State,
  shapeUse,
  TRACED_STEP_LIMIT,
  type Use,
  usesOf,
} from "@svconform/spec-model";

/** What the model gave for a stimulus, and its record of how. */
export interface Replay<Answer> {
  kind: "replayed";
  answer: Answer;
  uses: Use[];
  consulted: ReadingName[];
}

const machines = new WeakMap<Readings, Machine>();

/** A machine in the given state. It is reused: the next call with these readings resets it. */
export function loadedMachine(readings: Readings, state: State): Machine {
  const machine = machines.get(readings) ?? new Machine(readings);
  machines.set(readings, machine);
  return machine.load(state);
}

type Start = Pick<ProgramStimulus, "initial" | "stop_after">;

/** How a program ends on the model. This is quicker than a replay, unless it is given a `trace` to fill. */
export function endOfProgram(
  code: readonly number[],
  { initial, stop_after }: Start,
  readings: Readings,
  trace?: InstructionTrace[],
): { kind: "ended"; answer: ProgramAnswer; trap: Use["trap"]; consulted: ReadingName[] } | Refused {
  const machine = loadedMachine(readings, initial);
  const outcome = run(machine, code, { stopAfter: stop_after, stepLimit: TRACED_STEP_LIMIT, trace });
  if ("cause" in outcome && !isTrap(outcome)) return outcome;
  const trap =
    "cause" in outcome ? { cause: outcome.cause, prefixed: isPrefix(code[outcome.pc / 4]) } : undefined;
  const answer: ProgramAnswer = machine.snapshot();
  if (trap) answer.trap = "illegal";
  return { kind: "ended", answer, trap, consulted: [...machine.consulted] };
}

export function replayProgram(
  code: readonly number[],
  start: Start,
  readings: Readings,
): Replay<ProgramAnswer> | Refused {
  const trace: InstructionTrace[] = [];
  const end = endOfProgram(code, start, readings, trace);
  if (end.kind !== "ended") return end;
  const { answer, trap, consulted } = end;
  const uses = usesOf(trace);
  if (trap) uses.push({ shapes: [], trap });
  return { kind: "replayed", answer, uses, consulted };
}

export function replaySchedule(
  stimulus: ScheduleStimulus,
  readings: Readings,
): Replay<ScheduleAnswer> | Refused {
  const result = runSchedule(stimulus, readings);
  if (result.kind !== "finished") return result;
  const predicate = stimulus.predicate === undefined ? undefined : BigInt(stimulus.predicate);
  const shape = shapeUse(Number(stimulus.svshape), stimulus.steps, true, predicate);
  // No source says where the loops of these three end.
  const isOneByOne = shape.kind === "indexed" && shape.x + shape.y === 0;
  shape.loopEnds = shape.kind !== "linear" && shape.kind !== "prefix-sum" && !isOneByOne;
  return {
    kind: "replayed",
    answer: shape.loopEnds
      ? { indices: result.indices, loop_ends: result.loopEnds }
      : { indices: result.indices },
    uses: [{ shapes: [shape] }],
    consulted: shape.kind === "fft" ? ["fft-submodes"] : [],
  };
}
