import { join } from "node:path";
import { expect, test } from "vitest";
import { firstReply } from "../../../../test/support/helper-thread";
import { listVectorFiles, parseJson, ReadAhead, readVectorFile, vectorFileText } from "../../src";
import { amended, amendmentsTo } from "../../src/vectors/amendments";
import { normaliseVector } from "../../src/vectors/normalise";
import { folderWith } from "../support";

const HEADER = '{"format":"svconform/1"}';
const nop = (id, more = "") => `{"id":"${id}","program":["nop"],"expected":{"pc":"0x4"}${more}}`;

function expectSameVector(line) {
  const viaHelper = amended(line, structuredClone(amendmentsTo(line)));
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
  nop("twice", ',"initial":{"r1":"0x1","r1":"0x1"}'),
  nop("unknown-key", ',"__proto__":{}'),
])("a line that is no good vector is left to the reader: %s", (line) => {
  expect(amendmentsTo(line)).toBeUndefined();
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
