import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePlainJson } from "../../src/syntax/plain-json";

const RUNS = 5000;
const SAMPLES = [
  '{"id":"a/b","code":["0x1","]"],"steps":6,"initial":{"r1":"0x1","r11":"0x2","memory":{"0x8":"ab"}},"expected":{}}',
  '{"type": "indices", "trap": null, "indices": [0, -2, 10], "state": {"r1": 1, "f1": "0x1", "ok": true}}',
];
const pieces = fc.constantFrom(
  ...'{}[]:,"\\ \t\n-.0e1r\u00e9',
  "",
  '""',
  '"r1":"0x1",',
  '"__proto__":{},',
  "null",
);

/** A sample with up to three pieces put in or cut out. */
const texts = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(2), pieces), { maxLength: 3 }))
  .map(([sample, edits]) =>
    edits.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, sample),
  );

test("what it takes is JSON, and the value loses nothing of the text", () => {
  const unspaced = (text) => text.replaceAll(" ", "");
  let taken = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const value = parsePlainJson(text);
      if (value === undefined) return;
      taken++;
      expect(value).toStrictEqual(JSON.parse(text));
      // Sorted, as a key that is a number moves to the front.
      expect([...unspaced(JSON.stringify(value))].sort()).toEqual([...unspaced(text)].sort());
    }),
    { numRuns: RUNS },
  );
  expect(taken).toBeGreaterThan(RUNS / 5);
});

test("keys with the same hash stay apart", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const state = Object.fromEntries(letters.flatMap((a) => letters.map((b) => [a + b, b + a])));
  expect(parsePlainJson(JSON.stringify({ state }))).toEqual({ state });
});
