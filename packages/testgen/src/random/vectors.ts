import type { Vector } from "@svconform/formats";
import { memoize, PROFILES, type Profile, readingsOf } from "@svconform/spec-model";
import { Random } from "fast-check";
import { xorshift128plusFromState } from "pure-rand/generator/xorshift128plus";
import { realize } from "../realize";
import { randomStream } from "../sequences/stream";
import { randomTangle } from "../tangles/random";
import { arbitraryProgram } from "./program";
import { arbitrarySchedule } from "./schedule";

export const LARGEST_SEED = 0xffff_ffff;
const SCHEDULES_IN_TEN = 2;
/** Every so many vectors, one is a stream of so many scenes. */
const STREAMS = { every: 25, scenes: 12 };
const TANGLES = { every: 250, parts: 10 };

/** Each batch has dice of its own, so that batches can be made side by side. */
export const BATCH_SIZE = 250;

const sourceFor = memoize((profile: Profile) => {
  const readings = readingsOf(profile);
  return { readings, programs: arbitraryProgram(readings), schedules: arbitrarySchedule(readings) };
});

/**
 * One batch of `count` random vectors, counted from 0. A seed always gives the same ones, and a larger count only adds
 * to them. Each is drawn under one of the profiles, and names the readings that it turns on.
 */
export function randomBatch(batch: number, count: number, seed: number): Vector[] {
  const generator = xorshift128plusFromState([-1, ~seed, seed | 0, batch]);
  // Neighbouring states start alike.
  generator.jump();
  const random = new Random(generator);
  const vectors: Vector[] = [];
  const last = Math.min(count, (batch + 1) * BATCH_SIZE);
  for (let number = batch * BATCH_SIZE + 1; number <= last; ) {
    const { readings, programs, schedules } = sourceFor(PROFILES[random.nextInt(0, PROFILES.length - 1)]);
    const arbitrary = random.nextInt(1, 10) <= SCHEDULES_IN_TEN ? schedules : programs;
    const name = (): string => `${random.nextInt(0, 0x7fff_ffff)} ${seed}`;
    const stream =
      number % TANGLES.every === 0
        ? randomTangle(name(), readings, TANGLES.parts)
        : number % STREAMS.every === 0 && randomStream(name(), readings, STREAMS);
    const stimulus = stream ? stream.whole : arbitrary.generate(random, undefined).value;
    const realized = realize({ id: `random/v3/${seed}/${number}`, ...stimulus }, readings);
    if ("problem" in realized) continue;
    number++;
    vectors.push(realized.vector);
  }
  return vectors;
}
