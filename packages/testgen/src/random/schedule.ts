import type { ScheduleStimulus } from "@svconform/formats";
import {
  decodeShape,
  encodeShape,
  encodeSvstate,
  hex,
  hexWord,
  LONGEST_VECTOR,
  type Readings,
  runSchedule,
  type ScheduleQuery,
} from "@svconform/spec-model";
import type { Arbitrary } from "fast-check";
import { BuiltArbitrary, type Choices, DEAD_END } from "./choices";
import type { RandomOptions } from "./features";
import { placeIndices, slotsRead } from "./indices";
import { ANY_SIZE, allowedKinds, chooseShape } from "./shapes";
import { Sketch } from "./sketch";

function buildSchedule(choices: Choices, sketch: Sketch): ScheduleStimulus {
  const kind = choices.pick(
    "kind",
    allowedKinds((feature) => sketch.allows(feature)),
  );
  const shape = decodeShape(encodeShape(chooseShape(choices, kind, sketch.readings, ANY_SIZE)));
  if (kind === "linear" || kind === "matrix") {
    return { svshape: hexWord(encodeShape(shape)), steps: choices.size("steps", 1, 40, LONGEST_VECTOR) };
  }
  if (kind === "indexed") {
    const maxvl = choices.size("steps", 1, 16, LONGEST_VECTOR);
    const first = placeIndices(choices, sketch, { slots: slotsRead(shape, maxvl), ew: shape.skip, maxvl });
    sketch.initial.svstate = hex(encodeSvstate({ maxvl, vl: maxvl }));
    return {
      svshape: hexWord(encodeShape({ ...shape, z: first / 2 })),
      steps: maxvl,
      initial: sketch.initial,
    };
  }
  const query: ScheduleQuery = { svshape: hexWord(encodeShape(shape)) };
  if (kind === "reduction" && sketch.allows("predication") && choices.chance("predicated", 50)) {
    query.predicate = hex(BigInt.asUintN(shape.x + 1, BigInt(sketch.data.register())));
  }
  const whole = runSchedule(query, sketch.readings);
  if (whole.kind !== "finished" || whole.indices.length === 0) throw DEAD_END;
  return { ...query, steps: whole.indices.length };
}

/** Shape words of every kind, with the predicate or the indices that they read. */
export function arbitrarySchedule(
  readings: Readings,
  options: RandomOptions = {},
): Arbitrary<ScheduleStimulus> {
  const avoided = new Set(options.avoid);
  return new BuiltArbitrary((choices) => buildSchedule(choices, new Sketch(choices, readings, avoided)));
}
