import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS, readLines, readText } from "../../src";
import { fileWith, folderWith } from "../support";

const TEXT = "one é\n\ntwo 😀\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["two marked files joined", `\ufeffone é\n\n\ufefftwo 😀\n`],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without", utf16(TEXT)],
  ["UTF-16BE without", utf16(TEXT).swap16()],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
])("reads %s", (_, content) => {
  expect(readText(fileWith(content))).toBe(TEXT);
});

test.each([65533, 65534, 65535, 65536])("a character or a CRLF may straddle two blocks (%i)", (length) => {
  const first = "x".repeat(length);
  expect(readText(fileWith(`${first}\r\ny`))).toBe(`${first}\ny`);
  expect(readText(fileWith(`${first}😀`))).toBe(`${first}😀`);
});

test("numbers lines from 1, blank ones too", () => {
  expect([...readLines(fileWith("a\n\nb"))].map(({ line, text }) => `${line}${text}`)).toEqual([
    "1a",
    "2",
    "3b",
  ]);
});

test("refuses UTF-32, a folder, a long line and a large file", () => {
  expect(() => readText(fileWith(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0])))).toThrow(/UTF-32/);
  expect(() => readText(folderWith())).toThrow(/is a folder/);
  expect(() => [...readLines(fileWith(`a\n${"x".repeat(LIMITS.lineCharacters + 1)}`))]).toThrow(
    /:2: .*limit of 4 MiB/,
  );
  const large = fileWith("text");
  truncateSync(large, LIMITS.wholeFileBytes + 1);
  expect(() => readText(large)).toThrow(/larger than the limit of 16 MiB/);
});
