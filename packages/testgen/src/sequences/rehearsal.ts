import { replayProgram } from "@svconform/coverage";
import {
  assemble,
  DATA_MEMORY,
  emptyState,
  hex,
  type InstructionUse,
  registerNamed,
  type State,
  stateOf,
  storageOf,
  type Use,
} from "@svconform/spec-model";
import { flawOf } from "../flaws";
import { padding, type Terms } from "./script";
import { BLANK, Stage } from "./stage";

/** A program so far, with the state in which the model ends it. */
export interface Rehearsed {
  stage: Stage;
  state: State;
  /** The state in which the last scene began. */
  start: State;
  /** The record of the last scene. */
  uses: Use[];
}

/** The program with no scene. */
export const opening = (): Rehearsed => ({ stage: new Stage(), state: {}, start: {}, uses: [] });

/** What a later scene is given to start with must not have been touched already. */
function strays({ accesses }: InstructionUse, { status, memoryEnd }: Stage): boolean {
  return accesses.some((access) => {
    const { location, width } = access;
    if (typeof location === "number") return location + width / 8 > memoryEnd;
    // A nop reads and writes r0, whatever that holds.
    if (location === "r0") return false;
    const storage = storageOf(access);
    return (
      storage !== "spr" && storage !== "memory" && status[storage][registerNamed(location).number] === BLANK
    );
  });
}

/** Runs on the model what `stage` adds to a program. Gives the reason instead, if no vector may hold it. */
export function rehearse(before: Rehearsed, stage: Stage, terms: Terms): Rehearsed | string {
  const bytes = stage.memory.slice(before.stage.memory.length);
  const supplied = stateOf(stage.registers.slice(before.stage.registers.length));
  const memory = {
    ...before.state.memory,
    ...(bytes && { [hex(DATA_MEMORY.base + before.stage.memory.length / 2)]: bytes }),
  };
  const pad = padding(before.stage);
  const code = assemble([...pad, ...stage.lines.slice(before.stage.lines.length)]);
  const start: State = Object.assign(emptyState(), before.state, supplied, {
    memory,
    pc: hex(4 * pad.length),
  });
  const replay = replayProgram(code, { initial: start }, terms.readings);
  if (replay.kind !== "replayed") return replay.cause;
  const { uses, answer } = replay;
  if (uses.some(({ instruction }) => instruction && strays(instruction, stage)))
    return "it strays from its registers or memory";
  return flawOf(uses, { initial: supplied }, terms) ?? { stage, state: answer, start, uses };
}
