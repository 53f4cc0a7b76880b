import { HelperThread, type Vector } from "@svconform/formats";
import { PLANS } from "../plans";
import { BATCH_SIZE, randomBatch } from "../random/vectors";
import { inOrder, newMarks, type Parts } from "./two-threads";
import { vectorsOfCase } from "./vectors-of-case";

/** What `generate` shares between two threads: the planned cases, or batches of random vectors. */
export type Job = "planned" | { random: number; seed: number };

const BATCHES_AHEAD = 4;

/** A job in parts that can be made in any order. */
export function partsOf(job: Job): Parts<Vector[]> {
  if (job !== "planned") {
    const { random, seed } = job;
    return {
      count: Math.ceil(random / BATCH_SIZE),
      lead: BATCHES_AHEAD,
      make: (batch) => randomBatch(batch, random, seed),
    };
  }
  const cases = PLANS.flatMap((plan) => plan());
  return { count: cases.length, lead: cases.length, make: (number) => vectorsOfCase(cases[number]) };
}

/** The vectors of each part of a job, in order. */
export function* vectorsByPart(job: Job): Generator<Vector[]> {
  const marks = newMarks();
  const isLarge = job === "planned" || job.random > BATCH_SIZE;
  const helper = isLarge
    ? HelperThread.start<[number, Vector[]]>("generate-helper", { job, marks })
    : undefined;
  try {
    yield* inOrder(partsOf(job), marks, helper);
  } finally {
    helper?.stop();
  }
}
