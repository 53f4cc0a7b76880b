import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { BATCH_SIZE, randomBatch } from "../../src";

const stimuli = (count, seed, batch = 0) =>
  randomBatch(batch, count, seed).map(({ program, svshape, steps, initial, expected }) =>
    JSON.stringify({ program, svshape, steps, initial, expected }),
  );

test("gives exactly as many vectors as asked, of both kinds, numbered under their seed", () => {
  const vectors = randomBatch(0, 40, 7);
  expect(vectors.map(({ id }) => id)).toEqual(Array.from({ length: 40 }, (_, at) => `random/v3/7/${at + 1}`));
  expect(new Set(vectors.map(({ kind }) => kind))).toEqual(new Set(["program", "schedule"]));
  expect(randomBatch(0, 0, 7)).toEqual([]);
});

test("a larger count only adds vectors, and another seed gives others", () => {
  expect(stimuli(30, 7).slice(0, 10)).toEqual(stimuli(10, 7));
  expect(stimuli(10, 8).filter((stimulus) => stimuli(10, 7).includes(stimulus))).toEqual([]);
});

test("a later batch goes on with the numbers, and has other vectors", () => {
  const count = BATCH_SIZE + 10;
  expect(randomBatch(1, count, 7).map(({ id }) => id)).toEqual(
    Array.from({ length: 10 }, (_, at) => `random/v3/7/${BATCH_SIZE + at + 1}`),
  );
  const others = [...stimuli(10, 7), ...stimuli(10, 8), ...stimuli(10, 6)];
  expect(stimuli(count, 7, 1).filter((stimulus) => others.includes(stimulus))).toEqual([]);
});

// Users quote ids such as random/v3/1/17 in bug reports, and a change here gives those ids other vectors.
test("a seed keeps its vectors", () => {
  const digestOf = (lines) => createHash("sha256").update(lines.join("\n")).digest("hex").slice(0, 16);
  expect(digestOf(stimuli(200, 1))).toMatchInlineSnapshot(`"4ca3bb328f4ac2db"`);
  expect(digestOf(stimuli(BATCH_SIZE + 30, 1, 1))).toMatchInlineSnapshot(`"0101512e75a72581"`);
});
