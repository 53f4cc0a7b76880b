import { BUTTERFLIES, type Operation, STANDARD_INSTRUCTIONS, type Transfer } from "@svconform/spec-model";
import type { Choices } from "./choices";
import type { Scene } from "./modifiers";
import { fileOf } from "./operands";
import { butterflyText, operationText } from "./operation";
import type { Sketch } from "./sketch";
import { transferText } from "./transfer";

const VECTORIZABLE = STANDARD_INSTRUCTIONS.filter(({ vector }) => vector) as (Operation | Transfer)[];

function featuresOf({ type, fields }: Operation | Transfer): string[] {
  const file = fileOf(fields[0]);
  return [
    ...(type === "operation" ? [] : ["load-store"]),
    ...(file === "gpr" ? [] : [file === "fpr" ? "floating-point" : "high-cr-fields"]),
  ];
}

const FEATURES = new Map(VECTORIZABLE.map((definition) => [definition, featuresOf(definition)]));

/** `sv.svstep` writes a schedule's indices out. */
function svstepText(choices: Choices, sketch: Sketch, { remap }: Scene): string {
  const count = Math.max(remap.vl, remap.reach, 1);
  const first = sketch.allocate(choices, "RT", "gpr", count);
  sketch.fillWithData("gpr", first, count, 64);
  const selector = choices.pick("selector", [5, 6, 1, 2, 3, 4].slice(0, 2 + remap.shapes));
  return `sv.svstep *${first},0,${selector + 1},1`;
}

/** One prefixed instruction that is defined in this scene. */
export function instructionText(choices: Choices, sketch: Sketch, scene: Scene): string {
  if (scene.remap.butterflies && sketch.allows("floating-point") && choices.chance("butterfly", 60)) {
    return butterflyText(choices, sketch, scene, choices.pick("butterfly mnemonic", BUTTERFLIES));
  }
  if (scene.subvl === 1 && choices.chance("svstep", 4)) {
    return svstepText(choices, sketch, scene);
  }
  const allowed = VECTORIZABLE.filter(
    (definition) =>
      (!scene.svm || definition.type === "operation") &&
      FEATURES.get(definition)?.every((feature) => sketch.allows(feature)),
  );
  const definition = choices.pick("mnemonic", allowed);
  return definition.type === "operation"
    ? operationText(choices, sketch, scene, definition)
    : transferText(choices, sketch, scene, definition);
}
