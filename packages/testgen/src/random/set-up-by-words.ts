import {
  decodeShape,
  encodeShape,
  encodeSvstate,
  hex,
  runSchedule,
  type ScheduleKind,
  type Shape,
} from "@svconform/spec-model";
import { type Choices, DEAD_END } from "./choices";
import { placeIndices, slotsRead } from "./indices";
import { anyWiring, type Demand, enabledSlots, type Remap, svremapText } from "./remap";
import { emitSetvl } from "./set-up";
import { type Bounds, chooseShape } from "./shapes";
import type { Sketch } from "./sketch";

/** Small enough for the operands to fit into the registers. */
const BOUNDS: Bounds = { x: 16, rest: 4 };

interface Words extends Pick<Remap, "vl" | "reach"> {
  words: number[];
}

function indexedWords(choices: Choices, sketch: Sketch, shapes: Shape[]): Words {
  const vl = choices.size("vl", 1, 8, 32);
  const words = shapes.map((shape, number) => {
    const demand = { slots: slotsRead(shape, vl), ew: shape.skip, maxvl: vl };
    return encodeShape({ ...shape, z: placeIndices(choices.within(`${number}`), sketch, demand) / 2 });
  });
  return { words, vl, reach: vl + Math.max(...shapes.map(({ offset }) => offset)) };
}

function pureWords(choices: Choices, sketch: Sketch, shapes: Shape[], wraps: boolean): Words {
  const words = shapes.map(encodeShape);
  const steps = wraps ? choices.size("vl", 1, 12, 64) : undefined;
  const schedules = words.map((word) => {
    const result = runSchedule({ svshape: hex(word), steps }, sketch.readings);
    if (result.kind !== "finished") throw DEAD_END;
    return result.indices;
  });
  const vl = Math.min(...schedules.map(({ length }) => length));
  return { words, vl, reach: 1 + Math.max(...schedules.map((indices) => Math.max(...indices))) };
}

/** Writes shapes that no set-up instruction makes, and may start the next instruction part of the way in. */
export function setUpByWords(choices: Choices, sketch: Sketch, demand: Demand, kind: ScheduleKind): Remap {
  const choose = (scope: string): Shape =>
    decodeShape(encodeShape(chooseShape(choices.within(scope), kind, sketch.readings, BOUNDS)));
  const shapes = [choose("0")];
  // The two sides of a tree belong together.
  if (kind === "reduction" || kind === "prefix-sum") shapes.push({ ...shapes[0], skip: shapes[0].skip ^ 1 });
  else if (choices.chance("second shape", 60)) shapes.push(choose("1"));
  const { words, vl, reach } =
    kind === "indexed"
      ? indexedWords(choices, sketch, shapes)
      : pureWords(choices, sketch, shapes, kind === "linear" || kind === "matrix");

  const wiring = anyWiring(choices, words.length);
  const persistent = choices.chance("persistent", 35);
  const remap: Remap = { kind, vl, shapes: words.length, reach, wiring, persistent, activation: undefined };
  const { vfirst } = demand;
  if (demand.first && sketch.steps === 0 && sketch.allows("preload") && choices.chance("preloaded", 40)) {
    const step =
      sketch.allows("resume") && choices.chance("resumes", 60) ? choices.number("step", 0, vl - 1) : 0;
    const state = { ...wiring, SVme: enabledSlots(wiring), RMpst: Number(persistent), vfirst };
    sketch.initial.svstate = hex(encodeSvstate({ ...state, maxvl: vl, vl, srcstep: step, dststep: step }));
    for (const [number, word] of words.entries()) if (word) sketch.initial[`svshape${number}`] = hex(word);
    return { ...remap, resumesAt: step };
  }
  emitSetvl(choices, sketch, vl, vl, vfirst);
  for (const [number, word] of words.entries()) {
    sketch.emit(`mtspr svshape${number},${sketch.scalar(choices, `word ${number}`, hex(word))}`);
  }
  return { ...remap, activation: svremapText(wiring, persistent) };
}
