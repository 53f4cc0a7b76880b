import { type Instruction, NEUTRAL_PREFIX } from "../encoding/instruction";
import type { Operation, OperationContext, Port, Transfer } from "../instructions/definition";
import { undefinedBehaviour } from "../outcome";
import { acrossSubvector, checkPredicable, underPredicate } from "../schedules/schedule";
import type { Machine } from "../state/machine";
import type { Width } from "../state/register-bank";
import { Operand } from "./operand";
import { type Predicate, readPredicate } from "./predicate";
import { checkForm } from "./restrictions";

/** All that is fixed when an instruction starts: what hardware works out between decode and issue. */
export interface Binding extends OperationContext {
  readonly action: Operation | Transfer;
  readonly instruction: Instruction;
  readonly sources: readonly Operand[];
  readonly results: readonly Operand[];
  sourcePredicate: Predicate | undefined;
  destinationPredicate: Predicate | undefined;
  /** The predicate has gone into a reduction's schedule, and masks no steps. */
  predicateInSchedule: boolean;
  /** How far the walks go. */
  steps: number;
  readonly substeps: number;
}

function bindOperand(
  machine: Machine,
  action: Operation | Transfer,
  instruction: Instruction,
  port: Port,
  width: Width,
): Operand {
  const isAddress = action.type !== "operation" && port.field !== action.fields[0];
  const operand = new Operand(machine, port, instruction, isAddress ? 64 : width);
  // A scalar is never remapped, but the element number that a load adds to its scalar base is.
  if (instruction.prefix && (operand.vector || port.strides)) operand.remap();
  return operand;
}

function reduceSubvectors({ sources, results, prefix }: Binding): void {
  for (const operand of [...sources, ...results].filter(({ vector }) => vector)) {
    if (operand.schedule?.kind !== "reduction") throw undefinedBehaviour("svm-shapes", operand.port.name);
    operand.schedule = acrossSubvector(operand.schedule, prefix.subvl);
  }
}

function applyPredicates(binding: Binding): void {
  const { machine, action, prefix, sources, results } = binding;
  let length = machine.svstate.vl;
  for (const { schedule } of [...sources, ...results]) {
    if (!schedule) continue;
    checkPredicable(schedule);
    if (schedule.kind !== "reduction" || prefix.svm) continue;
    binding.predicateInSchedule = true;
    length = Math.max(length, schedule.shape.x + 1);
  }
  binding.sourcePredicate = readPredicate(machine, prefix.sourceMask, length);
  binding.destinationPredicate = readPredicate(machine, prefix.destinationMask, length);
  if (!binding.predicateInSchedule) return;

  const predicate = binding.destinationPredicate;
  if (!predicate || action.vector?.twinPredicated || prefix.sz || prefix.dz) {
    throw undefinedBehaviour("predicated-reduction");
  }
  for (const operand of [...sources, ...results]) {
    if (operand.schedule?.kind !== "reduction") continue;
    operand.schedule = underPredicate(operand.schedule, predicate.bits);
    binding.steps = Math.min(binding.steps, operand.schedule.length);
  }
}

export function bind(machine: Machine, action: Operation | Transfer, instruction: Instruction): Binding {
  const prefix = instruction.prefix ?? NEUTRAL_PREFIX;
  checkForm(action, instruction, prefix, machine.svstate);
  const binding: Binding = {
    machine,
    action,
    instruction,
    prefix,
    operands: instruction.operands,
    width: Math.max(prefix.sourceWidth, prefix.destinationWidth) as Width,
    sources: action.sources.map((port) =>
      bindOperand(machine, action, instruction, port, prefix.sourceWidth),
    ),
    results: action.results.map((port) =>
      bindOperand(machine, action, instruction, port, prefix.destinationWidth),
    ),
    sourcePredicate: undefined,
    destinationPredicate: undefined,
    predicateInSchedule: false,
    steps: machine.svstate.vl,
    // Reducing a sub-vector takes one operation fewer than it has elements.
    substeps: prefix.svm ? prefix.subvl - 1 : prefix.subvl,
  };
  if (binding.results.some(({ vector, file, width }) => !vector && file !== "cr" && width < 64)) {
    throw undefinedBehaviour("narrow-scalar-destination");
  }
  if (prefix.svm) reduceSubvectors(binding);
  if (prefix.sourceMask || prefix.destinationMask) applyPredicates(binding);
  return binding;
}
