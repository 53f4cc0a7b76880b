import { decode } from "../encoding/decode";
import { type Instruction, sizeOf } from "../encoding/instruction";
import type { Control, Operation, Transfer } from "../instructions/definition";
import { asRefused, type Outcome, Refusal, unsupported } from "../outcome";
import type { Machine } from "../state/machine";
import type { RegisterName } from "../state/registers";
import { registerNamed } from "../state/snapshot";
import { bind } from "./binding";
import { type Budget, elementLoop, executeUnprefixed } from "./element-loop";
import { type Access, type InstructionTrace, remapState, traceStep } from "./trace";

/** A program that takes more steps than this is taken never to end. */
export const STEP_LIMIT = 1_000_000;

export interface RunOptions {
  /** Stop after this many steps, as an interrupt would. A step is an unprefixed instruction or an element. */
  stopAfter?: number;
  stepLimit?: number;
  /** Receives a record of each instruction. */
  trace?: InstructionTrace[];
}

/** What an instruction does: its definition, but for svstep, which a prefix turns into an operation. */
export const actionOf = ({ definition, prefix }: Instruction): Control | Operation | Transfer =>
  (prefix && definition.elementwise) || definition;

function wholeRegisters(machine: Machine, role: Access["role"], names: RegisterName[] = []): Access[] {
  return names.map((name) => {
    const register = registerNamed(name);
    return {
      operand: name,
      role,
      location: name,
      shift: 0,
      width: register.bits,
      value: machine.read(register),
    };
  });
}

function executeControl(
  machine: Machine,
  control: Control,
  { operands, rc }: Instruction,
  trace?: InstructionTrace,
): void {
  const accesses = trace && traceStep(trace, machine.svstate);
  const touches = trace && control.touches(operands, rc, machine);
  accesses?.push(...wholeRegisters(machine, "read", touches?.reads));
  control.execute?.(machine, operands, rc);
  accesses?.push(...wholeRegisters(machine, "write", touches?.writes));
}

/** Returns the distance to the next instruction, or nothing if the budget ran out inside this one. */
function execute(
  machine: Machine,
  instruction: Instruction,
  budget: Budget,
  trace?: InstructionTrace,
): number | undefined {
  const action = actionOf(instruction);
  if (action.type === "control") {
    budget.steps--;
    executeControl(machine, action, instruction, trace);
    return action.branch?.(machine, instruction.operands) ?? sizeOf(instruction);
  }
  if (!instruction.prefix) {
    executeUnprefixed(bind(machine, action, instruction), budget, trace);
  } else if (machine.svstate.vl > 0) {
    const binding = bind(machine, action, instruction);
    if (trace) {
      trace.sourceMask = binding.sourcePredicate?.bits;
      trace.destinationMask = binding.destinationPredicate?.bits;
    }
    if (!elementLoop(binding, budget, trace)) return undefined;
  }
  return sizeOf(instruction);
}

/** Without RMpst, REMAP lasts until the next instruction completes, unless that one sets REMAP up. */
function spendsRemap({ svstate }: Machine, { definition, operands }: Instruction): boolean {
  if (svstate.RMpst || svstate.SVme === 0) return false;
  return !definition.keepsRemap?.(operands);
}

function step(machine: Machine, code: ArrayLike<number>, budget: Budget, traces?: InstructionTrace[]): void {
  const { pc } = machine;
  if (pc < 0 || pc % 4 !== 0) throw unsupported("address", `an instruction at offset ${pc}`);
  const instruction = decode(code, pc / 4);
  let trace: InstructionTrace | undefined;
  if (traces) {
    const before = remapState(machine);
    trace = { pc, instruction, before, after: before, steps: [], completed: false, spentRemap: false };
    traces.push(trace);
  }
  const distance = execute(machine, instruction, budget, trace);
  const spent = distance !== undefined && spendsRemap(machine, instruction);
  if (spent) machine.svstate.SVme = 0;
  machine.pc += distance ?? 0;
  if (trace) {
    trace.after = remapState(machine);
    trace.completed = distance !== undefined;
    trace.spentRemap = spent;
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
      step(machine, code, budget, trace);
    }
    return { kind: "finished" };
  } catch (error) {
    return asRefused(error, machine.pc);
  }
}
