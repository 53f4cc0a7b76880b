import { undefinedBehaviour } from "../outcome";
import { clearSteps } from "../state/svstate";
import type { Binding } from "./binding";
import type { Element, Position } from "./element-access";
import { operate } from "./operate";
import { type InstructionTrace, traceStep } from "./trace";
import { transferElement } from "./transfer";
import { Walk } from "./walk";

/** How many more steps a run may take. */
export interface Budget {
  steps: number;
}

function execute(pass: Element, budget: Budget, trace: InstructionTrace | undefined): void {
  const { action, machine } = pass.binding;
  if (trace) pass.accesses = traceStep(trace, machine.svstate);
  if (action.type === "operation") operate(action, pass);
  else transferElement(action, pass);
  budget.steps--;
}

const FIRST: Position = { step: 0, substep: 0, maskedOut: false };

export function executeUnprefixed(binding: Binding, budget: Budget, trace?: InstructionTrace): void {
  execute({ binding, source: FIRST, destination: FIRST, accesses: undefined }, budget, trace);
}

/** The walks start from wherever SVSTATE stands, which is all that resuming takes. */
function startWalks(binding: Binding): [source: Walk, destination: Walk] {
  const { machine, prefix, steps, substeps, predicateInSchedule } = binding;
  const { srcstep, dststep, ssubstep, dsubstep, pack, unpack } = machine.svstate;
  if (Math.max(ssubstep, dsubstep) >= substeps) throw undefinedBehaviour("substep-range");
  if (predicateInSchedule && (srcstep || dststep || ssubstep || dsubstep)) {
    throw undefinedBehaviour("predicated-reduction", "resumed");
  }
  const sourceMask = predicateInSchedule ? undefined : binding.sourcePredicate?.bits;
  const destinationMask = predicateInSchedule ? undefined : binding.destinationPredicate?.bits;
  return [
    new Walk(
      { steps, substeps, substepOuter: pack === 1, mask: sourceMask, zeroing: prefix.sz },
      srcstep,
      ssubstep,
    ),
    new Walk(
      { steps, substeps, substepOuter: unpack === 1, mask: destinationMask, zeroing: prefix.dz },
      dststep,
      dsubstep,
    ),
  ];
}

/** A store's destination is memory, which is a vector if any of its registers is. */
const hasVectorDestination = ({ action, results, instruction }: Binding): boolean =>
  action.type === "store" ? instruction.vectors.length > 0 : results[0].vector;

/** Runs a prefixed instruction, strictly in order. Returns false if the budget ran out inside it. */
export function elementLoop(binding: Binding, budget: Budget, trace?: InstructionTrace): boolean {
  const { svstate } = binding.machine;
  const [source, destination] = startWalks(binding);
  const pass: Element = { binding, source, destination, accesses: undefined };
  const repeats = !svstate.vfirst && hasVectorDestination(binding);
  while (!source.ended && !destination.ended) {
    svstate.srcstep = source.step;
    svstate.ssubstep = source.substep;
    svstate.dststep = destination.step;
    svstate.dsubstep = destination.substep;
    if (budget.steps === 0) {
      if (binding.predicateInSchedule) throw undefinedBehaviour("predicated-reduction", "interrupted");
      return false;
    }
    execute(pass, budget, trace);
    if (!repeats) break;
    source.advance();
    destination.advance();
  }
  if (!svstate.vfirst) clearSteps(svstate);
  return true;
}
