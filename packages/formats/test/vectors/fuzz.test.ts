import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import schema from "../../../../schemas/vector.schema.json";
import { assembleFile, InputError, readVectors, readWords, schemaChecker } from "../../src";
import { fileWith, SAMPLE_JSONL, SAMPLE_VECTORS, SAMPLE_YAML } from "../support";

const checkVector = schemaChecker(schema, "vector");
const readAll = (file) => [...readVectors([file])].map(checkVector);

const PIECES = [
  ..."{}[]:,\"'*&!|>?#-.\\\n\t\0 0xe_",
  "<<: ",
  "&a ",
  "*a",
  "---\n",
  "null",
  "__proto__",
  "\n  - ",
  "? ",
];

/** A good text with a few stretches cut out or replaced. */
const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.oneof(fc.constantFrom("", ...PIECES), fc.string({ unit: "binary" })),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((edits) =>
      edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text),
    );

/** Well-formed JSON, with one key of a good vector holding anything at all. */
const misshapen = fc
  .tuple(
    fc.constantFrom(...SAMPLE_VECTORS),
    fc.constantFrom(
      ...Object.keys({ ...schema.$defs.programVector.properties, ...schema.$defs.scheduleVector.properties }),
    ),
    fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.dictionary(fc.constantFrom("r1", "f1", "memory", "indices"), fc.jsonValue()),
    ),
  )
  .map(([vector, key, value]) => `{"format":"svconform/1"}\n${JSON.stringify({ ...vector, [key]: value })}`);

test.each([
  ["damaged YAML", "file.yaml", damaged(SAMPLE_YAML), readAll],
  ["damaged JSON Lines", "file.jsonl", damaged(SAMPLE_JSONL), readAll],
  ["misshapen vectors", "file.jsonl", misshapen, readAll],
  ["YAML punctuation", "file.yaml", fc.string({ unit: fc.constantFrom(...PIECES) }), readAll],
  ["any bytes", "file.json", fc.uint8Array(), readAll],
  [
    "damaged assembly",
    "file.s",
    damaged("top: svshape 4,1,1,7,0 # x\nsv.add/m=r3 *8,*8,r9\nld 3,8(4)\nb top\n"),
    assembleFile,
  ],
  ["damaged words", "file.hex", damaged("0x58600399, 0x05402480\n0x7c421214\n"), readWords],
])("%s: a valid result, or one line that names the file and line", (_, name, contents, read) => {
  const file = fileWith("", name);
  fc.assert(
    fc.property(contents, (content) => {
      writeFileSync(file, content);
      try {
        read(file);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message.replace(file, "FILE")).toMatch(/^FILE:[1-9]\d*: \P{Cc}{1,500}$/u);
      }
    }),
    { numRuns: Number(process.env.FC_RUNS ?? 400) },
  );
});
