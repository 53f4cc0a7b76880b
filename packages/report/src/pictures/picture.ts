import {
  decodeShape,
  indexSlot,
  type Readings,
  Refusal,
  range,
  type ScheduleKind,
  scheduleKind,
} from "@svconform/spec-model";
import { butterflies } from "./butterflies";
import type { Drawing, Subject } from "./drawing";
import { matrixWalk } from "./matrix-walk";
import { permutation } from "./permutation";
import { plot, type Sequence, wrongSteps } from "./plot";
import { tree } from "./tree";

/** More than any instruction can use, and as many as a 64-point transform has. */
const MOST_STEPS = 192;

/** Gives undefined when the subject does not suit its kind of picture. */
type Painter = (subject: Subject, readings: Readings) => Drawing | undefined;

const threads: Painter = (subject) =>
  permutation(
    subject,
    [{ name: "element", values: subject.indices }],
    "Each step's thread leads to its element.",
  );

const throughSlots: Painter = (subject) => {
  const shape = decodeShape(subject.svshape);
  const slots = subject.indices.map((_, step) => indexSlot(shape, step).index);
  const rows = [
    { name: "slot", values: slots },
    ...(subject.unresolved ? [] : [{ name: "element", values: subject.indices }]),
  ];
  return permutation(
    subject,
    rows,
    "Each step reads a slot of the index registers, which names its element.",
  );
};

const PAINTERS: Record<ScheduleKind, Painter | undefined> = {
  linear: threads,
  matrix: matrixWalk,
  indexed: throughSlots,
  fft: butterflies,
  "dct-inner-on-the-fly": butterflies,
  "dct-inner-table": butterflies,
  "dct-outer": butterflies,
  "cosine-table": undefined,
  "half-swap": threads,
  reduction: tree,
  "prefix-sum": tree,
};

function painted(subject: Subject, readings: Readings): Drawing | undefined {
  try {
    return PAINTERS[scheduleKind(subject.svshape)]?.(subject, readings);
  } catch (error) {
    // A user's vector may hold a reserved shape.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function withLimit(drawing: Drawing, shown: number[], total: number): Drawing {
  if (shown.length === total) return drawing;
  return {
    ...drawing,
    caption: `${drawing.caption} Only steps ${shown[0]} to ${shown.at(-1)} of ${total} are drawn.`,
  };
}

/** The picture that suits a schedule's kind, or else a plot of its indices. */
export function drawSchedule(whole: Subject, readings: Readings): Drawing {
  const subject = { ...whole, indices: whole.indices.slice(0, MOST_STEPS) };
  const steps = range(0, subject.indices.length);
  return withLimit(painted(subject, readings) ?? plot(steps, subject), steps, whole.indices.length);
}

/** A device's answer against the expected one, from a little before its first wrong step if both are long. */
export function drawComparison(expected: Sequence, actual: Sequence): Drawing {
  const total = Math.max(expected.indices.length, actual.indices.length);
  const [firstWrong = 0] = wrongSteps(expected, actual);
  const start = Math.max(0, Math.min(firstWrong - 8, total - MOST_STEPS));
  const steps = range(start, Math.min(total, start + MOST_STEPS));
  return withLimit(plot(steps, expected, actual), steps, total);
}
