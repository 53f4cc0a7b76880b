import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { listVectorFiles } from "../../src";
import { folderWith, SAMPLE_JSONL, SAMPLE_YAML } from "../support";

const listed = (folder, ...more) => listVectorFiles([folder, ...more]).map((file) => relative(folder, file));

test("lists vector files in name order, each once, and passes over what is plainly something else", () => {
  const folder = folderWith({
    "b/z.yml": "",
    "b/A.JSONL": "",
    "a.yaml": SAMPLE_YAML,
    ".hidden.yaml": "",
    "a.yaml~": SAMPLE_YAML,
    "._a.yaml": "\0\x05",
    ".git/config.yaml": "",
    "manifest.json": '{"format": "svconform-manifest/1"}',
    "README.md": `# Vectors\nThey look like this:\n${SAMPLE_YAML}`,
    "picture.png": "\x89PNG\0\0",
  });
  symlinkSync(folder, join(folder, "b", "loop"));
  expect(listed(folder, join(folder, "a.yaml"))).toEqual([".hidden.yaml", "a.yaml", "b/A.JSONL", "b/z.yml"]);
});

test.each([
  ["more.yaml.txt", Buffer.from(`\ufeff# mine\n---\n${SAMPLE_YAML}`, "utf16le")],
  ["more", SAMPLE_JSONL],
  ["more.yaml.bak", SAMPLE_YAML],
  ["more.ymal", "vectors:\n  - id: a\n"],
])("does not silently leave out %s", (name, content) => {
  expect(() => listed(folderWith({ "a.yaml": "", [name]: content }))).toThrow(`${name}: this holds vectors`);
});

test("vectors named manifest.json are still vectors", () => {
  expect(listed(folderWith({ "manifest.json": SAMPLE_JSONL }))).toEqual(["manifest.json"]);
});

test("refuses a missing path, an empty folder and a broken link", () => {
  const folder = folderWith({ "matrix.yaml": "" });
  expect(() => listVectorFiles([join(folder, "matrx.yaml")])).toThrow('did you mean "matrix.yaml"?');
  expect(() => listVectorFiles([join(folder, "matrix.yaml", "below")])).toThrow(
    /no such file|not a directory/,
  );
  expect(() => listed(folderWith({ "notes.txt": "" }))).toThrow("has no vector files");
  symlinkSync("gone.yaml", join(folder, "link.yaml"));
  expect(() => listed(folder)).toThrow("link.yaml: this link leads nowhere");
});
