import { bitMask } from "../bits";
import { decode } from "../encoding/decode";
import { type Instruction, sizeOf } from "../encoding/instruction";
import type { Control, Operation, Transfer } from "../instructions/definition";
import { asRefused, type Outcome, Refusal, unsupported } from "../outcome";
import type { Machine, OpenBits } from "../state/machine";
import { STEP_BITS } from "../state/svstate";
import { bind } from "./binding";
import { type Budget, elementLoop, executeUnprefixed } from "./element-loop";
import { GO_ON, INTERRUPT, type Next } from "./next";
import { type InstructionTrace, remapState, traceInstruction, traceStep, wholeRegisters } from "./trace";

/** A program that takes more steps than this is taken never to end. */
export const STEP_LIMIT = 1_000_000;

/** Far above any real vector, yet low enough to keep the trace of an endless one in memory. */
export const TRACED_STEP_LIMIT = 100_000;

export interface RunOptions {
  /** Stop after this many steps, as an interrupt would. A step is an unprefixed instruction or an element. */
  stopAfter?: number;
  stepLimit?: number;
  /** Receives a record of each instruction. */
  trace?: InstructionTrace[];
}

/** What an instruction does: its definition, but for svstep and bc, which a prefix turns into operations. */
export const actionOf = ({ definition, prefix }: Instruction): Control | Operation | Transfer =>
  (prefix && definition.elementwise) || definition;

function executeControl(
  machine: Machine,
  control: Control,
  { operands, rc }: Instruction,
  trace?: InstructionTrace,
): Next {
  const accesses = trace && traceStep(trace, machine.svstate);
  const touches = trace && control.touches(operands, rc, machine);
  accesses?.push(...wholeRegisters(machine, "read", touches?.reads));
  control.execute?.(machine, operands, rc);
  accesses?.push(...wholeRegisters(machine, "write", touches?.writes));
  const displacement = control.branch?.(machine, operands);
  return displacement === undefined ? GO_ON : { kind: "branch", displacement };
}

function execute(machine: Machine, instruction: Instruction, budget: Budget, trace?: InstructionTrace): Next {
  const action = actionOf(instruction);
  if (action.type === "control") {
    budget.steps--;
    return executeControl(machine, action, instruction, trace);
  }
  if (!instruction.prefix) return executeUnprefixed(bind(machine, action, instruction), budget, trace);
  if (machine.svstate.vl === 0) return GO_ON;
  const binding = bind(machine, action, instruction);
  if (trace) {
    trace.sourceMask = binding.sourcePredicate?.bits;
    trace.destinationMask = binding.destinationPredicate?.bits;
  }
  return elementLoop(binding, budget, trace);
}

/** Without RMpst, REMAP lasts until the next instruction completes, unless that one sets REMAP up. */
function spendsRemap({ svstate }: Machine, { definition, operands }: Instruction): boolean {
  if (svstate.RMpst || svstate.SVme === 0) return false;
  return !definition.keepsRemap?.(operands);
}

/** Does what an instruction that has ended leaves to do, and moves the PC on. */
function retire(machine: Machine, instruction: Instruction, next: Next, trace?: InstructionTrace): void {
  const spent = spendsRemap(machine, instruction);
  if (spent) machine.svstate.SVme = 0;
  if (next.kind === "truncate") machine.svstate.vl = next.vl;
  machine.pc += "displacement" in next ? next.displacement : sizeOf(instruction);
  if (trace) {
    trace.completed = true;
    trace.ending = next.kind as InstructionTrace["ending"];
    trace.spentRemap = spent;
  }
}

/** Only the trap is defined, and not how many elements were done before it. */
const openAtTrap = ({ steps }: InstructionTrace): OpenBits[] => [
  ...steps.flatMap(({ accesses }) =>
    accesses.flatMap(({ role, location, shift, width }) =>
      role === "write" && typeof location === "string"
        ? [{ register: location, bits: bitMask(shift, width) }]
        : [],
    ),
  ),
  { register: "svstate", bits: STEP_BITS },
];

/** Executes the instruction at the PC. A trap may be met at any depth, and leaves here as a value. */
function step(machine: Machine, code: ArrayLike<number>, budget: Budget, traces?: InstructionTrace[]): Next {
  const { pc } = machine;
  if (pc < 0 || pc % 4 !== 0) throw unsupported("address", `an instruction at offset ${pc}`);
  let trace: InstructionTrace | undefined;
  try {
    const instruction = decode(code, pc / 4);
    if (traces) {
      trace = traceInstruction(machine, instruction);
      traces.push(trace);
    }
    machine.opened = undefined;
    const next = execute(machine, instruction, budget, trace);
    if (trace && machine.opened) trace.opened = machine.opened;
    if (next !== INTERRUPT) retire(machine, instruction, next, trace);
    if (trace) trace.after = remapState(machine);
    return next;
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === "illegal")) throw error;
    // An instruction that has touched nothing leaves no record.
    if (trace?.steps.some(({ accesses }) => accesses.length > 0)) trace.opened = openAtTrap(trace);
    else if (trace) traces?.pop();
    return { kind: "trap", cause: error.cause, message: error.message };
  }
}

/** Executes machine code from the machine's PC until the PC passes the last word. */
export function run(machine: Machine, code: ArrayLike<number>, options: RunOptions = {}): Outcome {
  const { stopAfter = Number.POSITIVE_INFINITY, stepLimit = STEP_LIMIT, trace } = options;
  const budget: Budget = { steps: Math.min(stopAfter, stepLimit) };
  try {
    while (machine.pc < 4 * code.length) {
      if (budget.steps <= 0) {
        if (stopAfter > stepLimit) {
          throw new Refusal("step-limit", "no-end", `the program had not ended after ${stepLimit} steps`);
        }
        return { kind: "stopped" };
      }
      const next = step(machine, code, budget, trace);
      if (next.kind === "trap") return { ...next, kind: "illegal", pc: machine.pc };
    }
    return { kind: "finished" };
  } catch (error) {
    return asRefused(error, machine.pc);
  }
}
