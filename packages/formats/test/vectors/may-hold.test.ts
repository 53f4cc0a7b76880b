import { expect, test } from "vitest";
import { mayHold, readVectors, selects } from "../../src";
import { fileWith, SAMPLE_JSONL, SAMPLE_YAML } from "../support";

const withId = (id) => SAMPLE_YAML.replace("id: reduction/add/n4", `id: ${id}`);

test.each([
  ["a plain id", "mine/a", withId("mine/a")],
  ["a glob", "m?ne/*", withId("mine/a")],
  ["an escape", "mine/a", withId('"\\x6dine\\/a"')],
  ["an escaped line end", "mine/a", withId('"mi\\\n      ne/a"')],
  ["a folded line", "mine a", withId("mine\n      a")],
  ["a doubled quote", "it's", withId("'it''s'")],
  ["letters outside ASCII", "größe", withId("größe")],
  ["UTF-16", "mine/a", Buffer.from(`\ufeff${withId("mine/a")}`, "utf16le")],
  ["a JSON escape", "reduction/add/n4", SAMPLE_JSONL.replace("add/", "add\\/"), "file.jsonl"],
])("keeps a file whose vector is behind %s", (_, glob, content, name) => {
  const [file, selection] = [fileWith(content, name), { only: ["other", glob] }];
  expect([...readVectors([file])].filter(selects(selection))).toHaveLength(1);
  expect(mayHold(selection)(file)).toBe(true);
});

test.each([
  [{}, true],
  [{ only: ["*"], kinds: ["program"], features: ["traps"] }, true],
  [{ rules: ["reduction.*"] }, true],
  [{ failedIn: { ids: new Set(["matrix/transpose/3x2"]) } }, true],
  [{ only: ["reduction/add/n5"] }, false],
  [{ only: ["matrix/*"], tags: ["smoke"] }, false],
  [{ failedIn: { ids: new Set(["fft/a"]) } }, false],
])("%o: %s", (selection, verdict) => {
  expect(mayHold(selection)(fileWith(SAMPLE_YAML))).toBe(verdict);
  expect(mayHold(selection)(fileWith(SAMPLE_JSONL, "file.jsonl"))).toBe(verdict);
});

test("keeps a file that it cannot search, so that the reader complains of it", () => {
  for (const content of ["\x1f\x8b\x08", "", "format: svconform/2\n"])
    expect(mayHold({ only: ["a"] })(fileWith(content))).toBe(true);
});

test("searches a large file to its end, and the small ones after it", () => {
  const large = (id) => fileWith(withId(id).replace("\n", `\n${"# padding\n".repeat(100_000)}`));
  const files = [large("mine/a"), large("mine/b"), fileWith(withId("mine/a")), fileWith(withId("mine/b"))];
  expect(files.map(mayHold({ only: ["mine/a"] }))).toEqual([true, false, true, false]);
});
