import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { firstReply } from "../../../../test/support/helper-thread";
import { listVectorFiles, parseJson, ReadAhead, readVectorFile, vectorFileText } from "../../src";
import { amended, amendmentsTo } from "../../src/vectors/amendments";
import { normaliseVector } from "../../src/vectors/normalise";
import { folderWith } from "../support";

const HEADER = '{"format":"svconform/1"}';
const nop = (id, more = "") => `{"id":"${id}","program":["nop"],"expected":{"pc":"0x4"}${more}}`;

function expectSameVector(line) {
  const viaHelper = amended(parseJson(line), structuredClone(amendmentsTo(line)));
  expect(viaHelper).toEqual(normaliseVector(parseJson(line)));
}

test.each([
  nop("text-only"),
  nop("null-labels", ',"title":null,"tags":null'),
  nop("respelled", ',"initial":{"R1":10,"f1":1.5,"memory":{"0x020000":"AB cd"}},"stop_after":"0x1"'),
  nop("implied-feature", ',"trap":"illegal"'),
  '{"id":"code-only","code":[1610612736],"expected":{"pc":4}}',
  '{"id":"block","program":"nop\\nnop","expected":{"pc":"0x8"}}',
  '{"id":"s","kind":"schedule","svshape":"0x00000000","steps":2,"expected":{"indices":["0x0","1"]}}',
])("a checked line gives the vector that the reader does: %s", expectSameVector);

test("so does the first vector of each shipped file", () => {
  for (const file of listVectorFiles([])) {
    const [{ vector }] = readVectorFile(file);
    expectSameVector([...vectorFileText([vector], "jsonl")][1].trim());
  }
});

test.each([
  HEADER,
  "",
  "[]",
  nop("wrong-code", ',"code":["0x38600001"]'),
  nop("too-wide", ',"initial":{"cr0":"0x10"}'),
  nop("twice", ',"initial":{"r1":"0x1","R1":"0x1"}'),
  '{"id":"s","kind":"schedule","svshape":"0x0","steps":1,"expected":{"r1":"0x1","indices":[0]}}',
  nop("unknown-key", ',"__proto__":{}'),
])("a line that is no good vector is left to the reader: %s", (line) => {
  expect(amendmentsTo(line)).toBeUndefined();
});

/** What the reader makes of a line: its vector, or the error. */
function outcome(text, amendments) {
  const ahead = {
    linesOf: () => [
      { text: HEADER, line: 1 },
      { text, line: 2, amendments },
    ],
  };
  try {
    return [...readVectorFile("a.jsonl", { ahead })];
  } catch (error) {
    return error.message;
  }
}

test("whatever its states hold, a line has the same outcome with the helper as without", () => {
  const usually = (common, ...rare) =>
    fc.oneof({ arbitrary: fc.constantFrom(...common), weight: 5 }, fc.constantFrom(...rare));
  const name = usually(
    ["r0", "r9", "r99", "r119", "f127", "cr0", "cr127"],
    "r128",
    "r01",
    "R9",
    "cr130",
    "ctr",
    "x",
  );
  const value = usually(
    ['"0x0"', '"0xf"', '"0x10"'],
    '"0x01"',
    '"0xF"',
    `"0x${"f".repeat(16)}"`,
    `"0x1${"0".repeat(16)}"`,
    '"0x"',
    "2",
    "2.0",
  );
  const state = fc
    .array(fc.tuple(name, value), { maxLength: 3 })
    .map((pairs) => `{${pairs.map(([key, text]) => `"${key}":${text}`)}}`);
  const kinds = new Set();
  fc.assert(
    fc.property(state, state, (initial, expected) => {
      const line = `{"id":"a","program":["nop"],"initial":${initial},"expected":${expected}}`;
      const [amendments, alone] = [amendmentsTo(line), outcome(line)];
      expect(outcome(line, amendments)).toEqual(alone);
      kinds.add(`${amendments ? "passed" : "left"}, ${typeof alone === "string" ? "bad" : "good"}`);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect([...kinds].sort()).toEqual(["left, bad", "passed, bad", "passed, good"]);
});

test("the built helper passes over a batch that it would be late for, and checks the next", async () => {
  const lines = [HEADER, nop("a")];
  const reached = new Int32Array(new SharedArrayBuffer(4));
  const reply = await firstReply("read-helper", reached, [1, lines], [2, lines]);
  expect(reply).toEqual([2, [undefined, amendmentsTo(lines[1])]]);
  expect(reply[1][1].code).toEqual(["0x60000000"]);
});

test("reading ahead gives each file its own lines, and an error only when its file is reached", () => {
  const long = [HEADER, ...Array.from({ length: 6000 }, (_, at) => nop(`v${at}`))].join("\n");
  const contents = { "a.jsonl": long, "b.jsonl": `${HEADER}\n\n${nop("b")}`, "c.jsonl": "\0\0\0\0" };
  const folder = folderWith(contents);
  const [a, b, c] = Object.keys(contents).map((name) => join(folder, name));
  const ahead = new ReadAhead([a, b, c]);
  for (const file of [a, b]) expect([...readVectorFile(file, { ahead })]).toEqual([...readVectorFile(file)]);
  expect(() => [...readVectorFile(c, { ahead })]).toThrow("binary data");
  ahead.close();
});
