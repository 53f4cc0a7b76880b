import { hex, isRegister, type Transfer } from "@svconform/spec-model";
import type { Choices } from "./choices";
import { allowedInstructions } from "./instruction";
import { fileOf, operandText } from "./operands";
import { immediate } from "./operation";
import type { Sketch } from "./sketch";
import { placeMemory } from "./transfer";

function addressText(choices: Choices, sketch: Sketch, transfer: Transfer): string {
  const offset = (transfer.width / 8) * choices.pick("offset", [0, 3, -2]);
  const base = sketch.scalar(choices, "RA", hex(placeMemory(sketch, transfer, 1) - offset));
  if (!transfer.indexed) return `${offset}(${base})`;
  return `${base},${sketch.scalar(choices, "RB", hex(BigInt.asUintN(64, BigInt(offset))))}`;
}

/** A standard instruction without a prefix, which any Power processor runs and no REMAP may touch. */
export function addPlainInstruction(choices: Choices, sketch: Sketch): void {
  const definition = choices.pick("plain mnemonic", allowedInstructions(sketch, false));
  const isOperation = definition.type === "operation";
  const operands = definition.fields.slice(0, isOperation ? undefined : 1).map((field) => {
    if (!isRegister(field)) return immediate(choices, field);
    const file = fileOf(field);
    const first = sketch.allocate(choices, field.name, file, 1, { limit: file === "cr" ? 8 : 32 });
    sketch.fillWithData(file, first, 1, 64);
    return operandText(choices, field, { file, first, count: 1, vector: false });
  });
  if (!isOperation) operands.push(addressText(choices, sketch, definition));
  const rc = definition.hasRc && fileOf(definition.fields[0]) === "gpr" && choices.chance("Rc", 30);
  sketch.emit(`${definition.mnemonic}${rc ? "." : ""} ${operands.join(",")}`);
}
