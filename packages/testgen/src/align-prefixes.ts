import { assemble, decode, isPrefix, straddlesBlock } from "@svconform/spec-model";

/** A line's words without its labels. A branch stands as a nop, as its target is on another line. */
function wordsOf(line: string): readonly number[] {
  const statement = line.replace(/^(\s*[\w.]+\s*:)+/, "").trim();
  const branch = /^(sv\.)?b/.exec(statement);
  if (!branch) return assemble([statement]);
  return assemble([branch[1] ? "sv.ori 0,0,0" : "nop"]);
}

/** A nop after this line could spend a REMAP. A line with only a label holds on to the line below it. */
function holdsNext(words: readonly number[]): boolean {
  if (words.length === 0) return true;
  if (isPrefix(words[0])) return false;
  const { definition, operands } = decode(words, 0);
  return definition.keepsRemap?.(operands) ?? false;
}

/**
 * The program with a nop before each prefix that would cross a 64-byte boundary, or before the instructions
 * that set its REMAP up. Branches must name their targets by label.
 */
export function alignPrefixes(program: readonly string[]): string[] {
  const lines: { text: string; words: readonly number[] }[] = [];
  let offset = 0;
  for (const text of program) {
    const words = wordsOf(text);
    if (words.length > 0 && isPrefix(words[0]) && straddlesBlock(offset)) {
      const place = lines.findLastIndex((line) => !holdsNext(line.words)) + 1;
      lines.splice(place, 0, { text: "nop", words: wordsOf("nop") });
      offset += 4;
    }
    lines.push({ text, words });
    offset += 4 * words.length;
  }
  return lines.map(({ text }) => text);
}
