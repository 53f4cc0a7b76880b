import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError, normaliseGreeting, normaliseReply, parseJson } from "../src/index";

const GREETING =
  '{"type":"hello","protocol":1,"name":"sim","version":1.10,"kinds":["program"],"profile":null}';
const REPLIES = [
  '{"type":"state","id":"a","state":{"R8":18446744073709551615,"f1":1.5,"cr0":"0X08","memory":{"0x20000":"AB cd"}},"cycles":9}',
  '{"type":"indices","id":"a","indices":[0,"0x2"],"loop_ends":[0,7]}',
  '{"type":"unsupported","id":"a","reason":"r"}',
  '{"type":"error","id":"a","message":"m"}',
];

test("values come as C and Python print them, and keep all 64 bits", () => {
  expect(normaliseGreeting(parseJson(GREETING))).toEqual({
    name: "sim",
    version: "1.10",
    kinds: ["program"],
  });
  expect(REPLIES.slice(0, 2).map((line) => normaliseReply(parseJson(line)))).toEqual([
    {
      type: "state",
      id: "a",
      state: {
        r8: "0xffffffffffffffff",
        f1: "0x3ff8000000000000",
        cr0: "0x8",
        memory: { "0x20000": "abcd" },
      },
    },
    { type: "indices", id: "a", indices: [0, 2], loop_ends: [0, 7] },
  ]);
});

test.each([
  ["[]", "must be a mapping"],
  ['{"type":"stat","id":"a"}', 'did you mean "state"'],
  ['{"type":"state","state":{}}', 'missing key "id"'],
  ['{"type":"state","id":"a","state":null}', 'missing key "state"'],
  ['{"type":"state","id":"a","state":{"r1":"0x1","r1":"0x2"}}', "duplicate key"],
  ['{"type":"state","id":"a","state":{"r1":null}}', "state.r1"],
  ['{"type":"state","id":"a","state":{"cr1":16}}', "too wide"],
  ['{"type":"indices","id":"a","indices":[0,0.5]}', "indices[1]"],
  ['{"type":"indices","id":"a","indices":[0,1],"loop_ends":[0]}', "2 indices but 1 loop_ends"],
])("refuses %s", (line, cause) => {
  expect(() => normaliseReply(parseJson(line))).toThrow(cause);
});

test("any line gives a message or a FormatError", () => {
  const sample = fc.constantFrom(GREETING, ...REPLIES);
  const spliced = fc
    .tuple(sample, fc.nat(130), fc.nat(8), fc.oneof(fc.string({ maxLength: 3 }), fc.json({ maxDepth: 1 })))
    .map(([line, at, cut, insert]) => line.slice(0, at) + insert + line.slice(at + cut));
  const keys = fc.constantFrom(
    "type",
    "id",
    "state",
    "indices",
    "loop_ends",
    "kinds",
    "readings",
    "protocol",
    "__proto__",
  );
  const retyped = fc
    .tuple(sample, keys, fc.jsonValue({ maxDepth: 2 }))
    .map(([line, key, value]) => JSON.stringify({ ...JSON.parse(line), [key]: value }));
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.json(), spliced, retyped), (line) => {
      for (const normalise of [normaliseGreeting, normaliseReply]) {
        let message: unknown;
        try {
          message = normalise(parseJson(line));
        } catch (error) {
          if (error instanceof FormatError) continue;
          throw error;
        }
        expect(typeof (message.id ?? message.name)).toBe("string");
      }
    }),
    { numRuns: 3000 },
  );
});
