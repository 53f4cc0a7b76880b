import { expect, test } from "vitest";
import { memoizeWords } from "../src/memo";

test("words that share a slot never get each other's result, and a repeated pair is not worked out again", () => {
  let calls = 0;
  const spelled = memoizeWords((first, second) => {
    calls++;
    return `${first} ${second}`;
  });
  const pairs = Array.from({ length: 20_000 }, (_, at) => (at % 2 ? [0xffff_ffff, at] : [at, 0xffff_ffff]));
  const answers = pairs.map((pair) => [spelled(...pair), spelled(...pair)]);
  expect(answers).toEqual(pairs.map((pair) => [pair.join(" "), pair.join(" ")]));
  expect(calls).toBe(pairs.length);
});
