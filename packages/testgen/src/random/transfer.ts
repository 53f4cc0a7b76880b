import { hex, type Transfer } from "@svconform/spec-model";
import { BYTE_TEXT } from "../data/bytes";
import { type Choices, DEAD_END } from "./choices";
import { chooseMasking, subvectorText } from "./modifiers";
import { elementsOf, fileOf, operandText, type Place, placeOperand } from "./operands";
import type { Scene } from "./remap";
import type { Sketch } from "./sketch";

/** Memory for so many of the instruction's elements. Returns its address. */
export function placeMemory(sketch: Sketch, { width, fields }: Transfer, elements: number): number {
  let bytes = "";
  for (let element = 0; element < elements; element++) {
    const float = fileOf(fields[0]) === "fpr" ? sketch.data.float(width) : undefined;
    for (let shift = 0; shift < width; shift += 8) {
      bytes +=
        BYTE_TEXT[float === undefined ? sketch.data.below(256) : Number((float >> BigInt(shift)) & 0xffn)];
    }
  }
  return sketch.allocateMemory(bytes);
}

interface Address {
  modifier: string;
  text: string;
}

/** A scalar base with a displacement, which may be the stride. */
function strided(choices: Choices, sketch: Sketch, scene: Scene, transfer: Transfer): Address {
  const base = transfer.sources[0].field;
  const size = transfer.width / 8;
  const els = choices.chance("els", 30);
  const stride = els ? choices.number("stride", 1, 3) : 1;
  const displacement = els ? stride * size : size * choices.pick("D", [0, 1, 5, -3]);
  const address = placeMemory(sketch, transfer, Math.max(1, stride * elementsOf(scene, transfer, [base])));
  const place = placeOperand(choices, sketch, transfer, { field: base });
  sketch.set("gpr", place.first, hex(els ? address : address - displacement));
  return { modifier: els ? "/els" : "", text: `${displacement}(${place.first})` };
}

/** Addresses from a vector: of bases, or of offsets to a scalar base. */
function gathered(choices: Choices, sketch: Sketch, scene: Scene, transfer: Transfer): Address {
  const [{ field: base }, second] = transfer.sources;
  const field = transfer.indexed ? second.field : base;
  const size = transfer.width / 8;
  const elements = elementsOf(scene, transfer, [field]);
  const cells = Math.min(elements + 1, 24);
  const address = placeMemory(sketch, transfer, cells);
  const displacement = transfer.indexed ? 0 : size * choices.pick("D", [1, 0, -1]);
  const vector = placeOperand(choices, sketch, transfer, { field, elements });
  const origin = transfer.indexed ? 0 : address - displacement;
  sketch.fill("gpr", vector.first, vector.count, 64, () => origin + size * sketch.data.below(cells));
  if (!transfer.indexed) return { modifier: "", text: `${displacement}(*${vector.first})` };
  const scalar = placeOperand(choices, sketch, transfer, { field: base });
  sketch.set("gpr", scalar.first, hex(address));
  return { modifier: "", text: `${scalar.first},*${vector.first}` };
}

/** A load or a store whose every address lies in memory of its own. */
export function transferText(choices: Choices, sketch: Sketch, scene: Scene, transfer: Transfer): string {
  if (scene.svm) throw DEAD_END;
  const [field] = transfer.fields;
  const data: Place = placeOperand(choices, sketch, transfer, {
    field,
    elements: elementsOf(scene, transfer, [field]),
  });
  sketch.fillWithData(data.file, data.first, data.count, 64);
  const throughMi0 = transfer.type === "store" && scene.remap.wiring.mi0 !== undefined;
  const fromVector = transfer.indexed || transfer.update || throughMi0 || choices.chance("vector base", 25);
  // No source says which of two different masks such an address register follows.
  const masksMayDiffer = !transfer.update && !(transfer.type === "store" && fromVector);
  const masking = chooseMasking(choices, sketch, scene, transfer, masksMayDiffer);
  const address = (fromVector ? gathered : strided)(choices, sketch, scene, transfer);
  const modifiers = address.modifier + subvectorText(scene) + masking.text;
  return `sv.${transfer.mnemonic}${modifiers} ${operandText(choices, field, data)},${address.text}`;
}
