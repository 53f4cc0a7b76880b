import { createHash } from "node:crypto";
import { type Arbitrary, asyncProperty, check, sample } from "fast-check";
import type { Stimulus } from "../stimulus";
import { prune } from "./prune";
import type { Trial } from "./trial";

/** Each run has a seed of its own, so it draws the same stimulus whatever the runs before it found. */
const oneRun = (id: string): { seed: number; numRuns: 1; unbiased: true } => ({
  seed: createHash("sha256").update(id).digest().readInt32BE(),
  numRuns: 1,
  unbiased: true,
});

export const draw = (stimuli: Arbitrary<Stimulus>, id: string): Stimulus => sample(stimuli, oneRun(id))[0];

/** Shrinks a trial that began with `draw(stimuli, id)`. Each of the two stages may make `requests` requests. */
export async function shrink(
  trial: Trial,
  stimuli: Arbitrary<Stimulus>,
  id: string,
  requests: number,
): Promise<void> {
  // fast-check takes whatever is thrown for a counterexample, but a device that cannot restart ends the run.
  const thrown: unknown[] = [];
  const holds = async (candidate: Stimulus): Promise<boolean> =>
    thrown.length > 0 || !(await trial.accepts(candidate).catch((error) => void thrown.push(error)));
  trial.allow(requests);
  await check(asyncProperty(stimuli, holds), oneRun(id));
  if (thrown.length > 0) throw thrown[0];
  trial.allow(requests);
  await prune(trial);
}
