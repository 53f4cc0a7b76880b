import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/cli";
import { readKnownFailures, writeKnownFailures } from "../../src/index";

function fileOf(content) {
  const file = join(scratchFolder(), "known.yaml");
  writeFileSync(file, content);
  return file;
}

const LIST = `# Bugs of the FFT unit
failures:
  - reason: wrong twiddle # ticket 12
    ids:
      - fft/a
      - fft/b # only at n=32
  - reason: no strides
    ids: dct/*
`;
const ENTRIES = [
  { reason: "wrong twiddle", ids: ["fft/a", "fft/b"], except: [] },
  { reason: "no strides", ids: ["dct/*"], except: [] },
];

test.each([
  ["plain", LIST],
  ["UTF-16 with CRLF", Buffer.from(`\ufeff---\n${LIST}`.replaceAll("\n", "\r\n"), "utf16le")],
  ["a code page in a comment", Buffer.from(`# caf\xe9\n${LIST}`, "latin1")],
])("reads a list: %s", (_, content) => {
  expect(readKnownFailures(fileOf(content))).toEqual(ENTRIES);
});

test.each([
  [LIST.replace("reason: no", "reasn: no"), ':7: failures[1]: unknown key "reasn"; did you mean "reason"?'],
  [LIST.replace("fft/b", "fft/a"), ':6: failures[0].ids[1]: duplicate id "fft/a"'],
  [LIST.replace("no strides", ""), ":7: failures[1].reason"],
  [`format: svconform-known-failures/2\n${LIST}`, "newer version"],
])("refuses a bad list with its line", (content, message) => {
  expect(() => readKnownFailures(fileOf(content))).toThrow(message);
});

test("an update keeps the comments", () => {
  const file = fileOf(LIST);
  writeKnownFailures(file, [
    { ...ENTRIES[0], ids: ["fft/b"] },
    { ...ENTRIES[1], except: ["dct/ok"] },
  ]);
  expect(readFileSync(file, "utf8")).toBe(
    `${LIST.replace("      - fft/a\n", "")}    except:\n      - dct/ok\n`,
  );
});

test.each([
  ["an empty file", "", []],
  ["anchors", "failures:\n  - {reason: &why bug, ids: a}\n  - {reason: *why, ids: b}\n", [[], ["b"]]],
])("an update of %s lists what it should, odd ids too", (_, content, lists) => {
  const file = fileOf(content);
  const entries = [...lists, ["null", "#1: [x]", "007"]].map((ids) => ({ reason: "bug", ids, except: [] }));
  writeKnownFailures(file, entries);
  expect(readKnownFailures(file)).toEqual(entries.filter(({ ids }) => ids.length > 0));
});
