import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import manifestSchema from "../../../../schemas/manifest.schema.json";
import schema from "../../../../schemas/vector.schema.json";
import { readVectors, schemaChecker, vectorFileText, writeSuite } from "../../src";
import { contentsOf, fileWith, folderWith, SAMPLE_VECTORS, SAMPLE_YAML } from "../support";

const textOf = (vectors, format) => [...vectorFileText(vectors, format)].join("");
const [program, schedule] = SAMPLE_VECTORS;

test("writes compact YAML that fits the schema", () => {
  expect(textOf(SAMPLE_VECTORS, "yaml")).toBe(SAMPLE_YAML);
  expect(() => schemaChecker(schema)(parse(SAMPLE_YAML))).not.toThrow();
});

test.each(["yaml", "jsonl"])("%s reads back as it was written", (format) => {
  const full = [
    { ...program, requires: ["a"], tags: ["smoke"], readings: { "cr-base": "spec" }, stop_after: 0 },
    { ...schedule, predicate: "0xffffffffffffffff", initial: { r4: "0x1" } },
  ];
  for (const vectors of [full, []]) {
    expect([...readVectors([fileWith(textOf(vectors, format), `file.${format}`)])]).toEqual(vectors);
  }
});

test("any text stays that text, for YAML 1.1 parsers too", () => {
  const tricky = fc.constantFrom(
    "no",
    "Null",
    "1e3",
    "e3",
    "0x10",
    "a: b",
    "a #b",
    "a b:",
    "a b ",
    "*8",
    "a\x85b",
    "",
  );
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string(), fc.string({ unit: "binary" })), (text) => {
      const labels = { title: text, rules: [text], program: [text] };
      for (const version of ["1.1", "1.2"]) {
        expect(parse(textOf([{ ...program, ...labels }], "yaml"), { version }).vectors[0]).toMatchObject(
          labels,
        );
      }
    }),
    { numRuns: 200 },
  );
});

test("a suite has a manifest of its counts and hashes", () => {
  const folder = folderWith();
  const files = [
    { name: "reduction/add", vectors: [{ ...program, readings: { "cr-base": "spec" } }] },
    { name: "matrix", vectors: [schedule] },
  ];
  writeSuite(folder, files, "yaml");
  const contents = contentsOf(folder);
  const entry = (path) => ({
    path,
    vectors: 1,
    sha256: createHash("sha256").update(contents[path]).digest("hex"),
  });
  expect(schemaChecker(manifestSchema)(JSON.parse(contents["manifest.json"]))).toEqual({
    format: "svconform-manifest/1",
    vectors: 2,
    kinds: { program: 1, schedule: 1 },
    profiles: { spec: 2, libresoc: 1 },
    files: [entry("reduction/add.yaml"), entry("matrix.yaml")],
  });
  expect([...readVectors([folder])]).toHaveLength(2);
});

test("a suite cannot have an id twice", () => {
  const files = [{ name: "a", vectors: [program, program] }];
  expect(() => writeSuite(folderWith(), files, "jsonl")).toThrow("duplicate id");
});
