import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError, parseJson } from "../../src";

test.each([
  ['{"a":{"r1":18446744073709551615}}', { a: { r1: "18446744073709551615" } }],
  ['{"a":-9223372036854775807}', { a: "-9223372036854775807" }],
  ['{"a":{"f1":2.0,"f2":2,"f3":-0.0}}', { a: { f1: "2.0", f2: 2, f3: "-0.0" } }],
  ['{"protocol":1.0,"indices":[0.0,2.0]}', { protocol: 1, indices: [0, 2] }],
  ['{"a":0xFF,"b":1_000}', { a: "0xFF", b: "1_000" }],
  ['{"a" : "x: 1.5 \\" {", "b": [{"a": 1}, {"a": 2}]}', { a: 'x: 1.5 " {', b: [{ a: 1 }, { a: 2 }] }],
])("parses %s", (text, value) => {
  expect(parseJson(text)).toEqual(value);
});

test.each([
  ['{"a":1,"a":1}', 'duplicate key "a"'],
  ['{"s":{"r1":"0x1", "r\\u0031" :"0x2"}}', 'duplicate key "r1"'],
  [`${"[".repeat(33)}${"]".repeat(33)}`, "nested deeper"],
  ["[".repeat(1e6), "nested deeper"],
  ['{"a":', "not valid JSON"],
  [`"${'\\"'.repeat(1e6)}`, "not valid JSON"],
])("refuses case %#", (text, cause) => {
  expect(() => parseJson(text)).toThrow(cause);
});

test("agrees with JSON.parse wherever there are no numbers to lose", () => {
  const numberless = (_, value) => (typeof value === "number" ? 7 : value);
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
      const text = JSON.stringify(value, numberless);
      expect(parseJson(text)).toEqual(JSON.parse(text));
    }),
  );
});

test("any text gives a value or a FormatError", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'{}[]":,\\ 1.e-ax') }), (text) => {
      try {
        parseJson(text);
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
    }),
    { numRuns: 1000 },
  );
});
