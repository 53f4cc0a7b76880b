import {
  decodeShape,
  encodeShape,
  hexWord,
  type Readings,
  runSchedule,
  type ScheduleResult,
} from "@svconform/spec-model";
import type { Subject } from "./drawing";

/** One operation on two elements. */
export interface Pair {
  step: number;
  first: number;
  second: number;
  loopEnds: number;
}

/** The whole schedule of the same shape in another submode. A shape gives only one operand of each operation. */
export function sibling(subject: Subject, skip: number, readings: Readings): ScheduleResult | undefined {
  const svshape = hexWord(encodeShape({ ...decodeShape(subject.svshape), skip }));
  const result = runSchedule({ svshape, predicate: subject.predicate }, readings);
  return result.kind === "finished" ? result : undefined;
}

/** Undefined if the subject is not the model's schedule, as a user's vector need not be. */
export function pairsOf(
  subject: Subject,
  submodes: readonly number[],
  readings: Readings,
): Pair[] | undefined {
  const [firsts, seconds] = submodes.map((skip) => sibling(subject, skip, readings));
  const own = sibling(subject, decodeShape(subject.svshape).skip, readings);
  if (!firsts || !seconds || subject.indices.some((index, step) => index !== own?.indices[step]))
    return undefined;
  return firsts.indices
    .slice(0, subject.indices.length)
    .map((first, step) => ({ step, first, second: seconds.indices[step], loopEnds: firsts.loopEnds[step] }));
}

/** Splits operations, in order, into layers in which no element is used twice. */
export function layersOf(pairs: readonly Pair[], endsLayer: (pair: Pair, next: Pair) => boolean): Pair[][] {
  const layers: Pair[][] = [];
  for (const pair of pairs) {
    const layer = layers.at(-1) ?? [];
    const used = layer.flatMap(({ first, second }) => [first, second]);
    const clashes = used.includes(pair.first) || used.includes(pair.second);
    if (layer.length === 0 || clashes || endsLayer(layer[layer.length - 1], pair)) layers.push([pair]);
    else layer.push(pair);
  }
  return layers;
}
