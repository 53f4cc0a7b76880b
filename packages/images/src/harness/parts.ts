import { REGISTERS, type State } from "@svconform/spec-model";
import { OPTIONAL_PARTS, type OptionalPart } from "../options";
import { type Parts, partsFor } from "../signature/layout";
import { Inexpressible, type Instruction, isSvp64, usesFloat, usesMemory } from "./program";

function* partsNeeded(
  instructions: readonly Instruction[],
  states: readonly State[],
): Generator<OptionalPart | "svp64"> {
  if (instructions.some(isSvp64)) yield "svp64";
  if (instructions.some(usesFloat)) yield "fpr";
  if (instructions.some(usesMemory)) yield "memory";
  for (const { memory = {}, ...registers } of states) {
    if (Object.keys(memory).length > 0) yield "memory";
    for (const [name, value] of Object.entries(registers)) {
      const register = REGISTERS.get(name);
      if (register && Number(value) !== 0) yield* partsFor(register);
    }
  }
}

/** All that is not omitted, since a stray write can land anywhere; but SVP64 only if the vector has some. */
export function partsOfImage(
  instructions: readonly Instruction[],
  states: readonly State[],
  omit: readonly OptionalPart[],
): Parts {
  const needed = new Set(partsNeeded(instructions, states));
  const missing = omit.find((part) => needed.has(part));
  if (missing) throw new Inexpressible(`it needs what --omit ${missing} leaves out`);
  return new Set([...needed, ...OPTIONAL_PARTS.filter((part) => !omit.includes(part))]);
}
