import { expect, test } from "vitest";
import { loadYaml } from "../../src";

const load = (text) => loadYaml(text, "f.yaml");

test("scalars stay as they were written", () => {
  expect(load("a: 0011\nb: 1e3\nc: no\nd:\ne: ~\nf: 'null'\ng: !!int 5").value).toEqual({
    a: "0011",
    b: "1e3",
    c: "no",
    d: null,
    e: null,
    f: "null",
    g: "5",
  });
});

test("a mapping's own keys win over merged ones, and earlier merges over later", () => {
  const { value } = load("p: &p {a: p, b: p}\nq: &q {b: q, c: q}\nr: {a: r, <<: [*p, *q]}");
  expect(value.r).toEqual({ a: "r", b: "p", c: "q" });
});

test("finds the line of a value, or of the nearest one above it", () => {
  const { lineOf } = load("# note\na:\n  - x\n  - b: 1\n    c: |\n      first\n      second\n");
  expect([["a"], ["a", 1], ["a", 1, "c"], ["a", 1, "c", 1], ["a", 1, "z"]].map(lineOf)).toEqual([
    2, 4, 5, 7, 4,
  ]);
});

const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(10)}]`).join(
  "\n",
);

test.each([
  ["a: 1\nb: 2\na: 3", 'f.yaml:3: duplicate key "a"'],
  ["a: 1\n\tb: 2", /f.yaml:\d: not valid YAML/],
  ["a: [1, 2\nb: 3", /f.yaml:\d: not valid YAML/],
  ["a: 1\nb: *c", 'f.yaml:2: the alias "*c" has no anchor'],
  ["a: &a [*a]", "has no anchor"],
  ["a: !!binary AAAA", "unknown YAML tag"],
  ["__proto__: {a: 1}", "cannot be a key"],
  ["{[a]: 1}", "cannot be a key"],
  ["<<: 1", "only mappings can be merged"],
  ["a: 1\n---\nb: 2", "f.yaml:3: a second YAML document"],
  [`a0: &a0 x\n${laughs}`, "aliases expand to more than the limit"],
  [`a: 1\nb: ${"x".repeat(2e6)}`, "f.yaml:2: a value or comment is longer than the limit of 1 MiB"],
  ["\n".repeat(2e6), "more than the limit of 1000000 YAML tokens"],
  ["[".repeat(1e6), "nested deeper than the limit"],
  ["- ".repeat(1e6), "nested deeper than the limit"],
])("refuses case %#", (text, message) => {
  expect(() => load(text)).toThrow(message);
});
