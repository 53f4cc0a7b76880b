import { partsOnTwoThreads, type Vector } from "@svconform/formats";
import { PLANS } from "../plans";
import { BATCH_SIZE, randomBatch } from "../random/vectors";
import { vectorsOfCase } from "./vectors-of-case";

/** What `generate` shares between two threads: the planned cases, or batches of random vectors. */
export type Job = "planned" | { random: number; seed: number };

/** A job in parts that can be made in any order. */
export function partsOf(job: Job): { count: number; lead: number; make(number: number): Vector[] } {
  if (job !== "planned") {
    const { random, seed } = job;
    return { count: Math.ceil(random / BATCH_SIZE), lead: 6, make: (batch) => randomBatch(batch, random, seed) };
  }
  const cases = PLANS.flatMap((plan) => plan());
  return { count: cases.length, lead: cases.length, make: (number) => vectorsOfCase(cases[number]) };
}

/** The vectors of each part of a job, in order. */
export function vectorsByPart(job: Job): Generator<Vector[]> {
  const { count, lead, make } = partsOf(job);
  const script = new URL("./generate-helper.js", import.meta.url);
  return partsOnTwoThreads({ script, job, count, lead }, make);
}
