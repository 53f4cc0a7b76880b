import type { ScheduleAnswer, ScheduleVector } from "@svconform/formats";
import { differences, type StepDifference } from "@svconform/runner";
import type { Fault } from "./diagnosis";
import { counted, shapeText } from "./values";

const LOOPS = ["inner", "middle", "outer"];

/** As in `3 (inner, middle)`. */
export function loopEndsText(bits: number | undefined): string {
  if (bits === undefined) return "nothing";
  const ended = LOOPS.filter((_, bit) => (bits >> bit) & 1);
  return ended.length > 0 ? `${bits} (${ended.join(", ")})` : String(bits);
}

function indexHints({ step, actual }: StepDifference, indices: number[]): string[] {
  if (actual === undefined) return [];
  const [first, last] = [indices.indexOf(actual), indices.lastIndexOf(actual)];
  const right = first === last ? first : [step - 1, step + 1].find((near) => indices[near] === actual);
  return right === undefined || right < 0 ? [] : [`this is the right index for step ${right}`];
}

/** The wrong steps, first step first. */
export function scheduleFaults(vector: ScheduleVector, answer: ScheduleAnswer): Fault[] {
  const { indices } = vector.expected;
  const under = vector.predicate === undefined ? "" : ` under predicate ${vector.predicate}`;
  const source = `SVSHAPE ${shapeText(Number(vector.svshape))}${under}`;
  const wrong = (differences(vector, answer) as StepDifference[]).sort((a, b) => a.step - b.step);
  return wrong.map((difference, number) => {
    const { kind, step, expected, actual } = difference;
    const isIndex = kind === "indices";
    const text = isIndex ? (index?: number): string => String(index ?? "nothing") : loopEndsText;
    return {
      place: `${isIndex ? "index" : "loop ends"} at step ${step}`,
      expected: text(expected),
      actual: text(actual),
      fields: [],
      step,
      origin: number === 0 ? `this is the first wrong step of ${source}` : undefined,
      inputs: [],
      hints: isIndex ? indexHints(difference, indices) : [],
    };
  });
}

const sorted = (list: number[]): string => list.toSorted((a, b) => a - b).join();

/** How the list of indices as a whole relates to the right one. */
export function scheduleNotes({ expected }: ScheduleVector, { indices }: ScheduleAnswer): string[] {
  const right = expected.indices;
  if (indices.length !== right.length) {
    return [`the device gave ${counted(indices.length, "step")}, not ${right.length}`];
  }
  const gaps = new Set(indices.map((index, step) => index - right[step]));
  const [gap] = gaps;
  if (gaps.size === 1 && gap === 0) return ["the indices are right: only loop ends are wrong"];
  if (indices.length < 2) return [];
  if (gaps.size === 1) return [`every index is ${Math.abs(gap)} too ${gap > 0 ? "high" : "low"}`];
  if (indices.every((index, step) => index === step)) return ["each index is its step, as with no REMAP"];
  if (indices.toReversed().join() === right.join()) return ["these are the right indices in reverse"];
  return sorted(indices) === sorted(right) ? ["these are the right indices in another order"] : [];
}
