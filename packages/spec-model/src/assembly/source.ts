import { EncodingError } from "../encoding/encoding-error";

/** A label, an instruction, a directive or the call of a macro, without comments. */
export interface Statement {
  /** As written, and a label with its colon. */
  readonly text: string;
  /** The first word in lower case, or ":" for a label. */
  readonly name: string;
  /** What follows that word, or the label's own name. */
  readonly rest: string;
}

/** A statement, and where it was written. */
export interface Placed {
  readonly statement: Statement;
  /** Counted from 1. */
  readonly line: number;
  /** The included file that has it. Absent for the program's own text. */
  readonly file?: string;
}

/** The pattern of a label's or a symbol's name. */
export const SYMBOL = "[a-zA-Z_.$][\\w.$]*";
const LABEL = new RegExp(`^(${SYMBOL}|\\d+)\\s*:\\s*`);
const ASSIGNMENT = new RegExp(`^(${SYMBOL})\\s*=(?!=)`);
/** A string or a character, in which nothing is special. */
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"?|'\\?.'?`;
const COMMENT_OR_END = new RegExp(String.raw`${QUOTED}|(?:#|//).*|/\*.*?(?:\*/|$)|;`, "gs");
const QUOTED_HERE = new RegExp(QUOTED, "sy");

function statementsIn(piece: string): Statement[] {
  const statements: Statement[] = [];
  let text = piece.trim();
  for (let label = LABEL.exec(text); label; label = LABEL.exec(text)) {
    statements.push({ text: `${label[1]}:`, name: ":", rest: label[1] });
    text = text.slice(label[0].length);
  }
  if (text === "") return statements;
  const assigned = ASSIGNMENT.exec(text);
  const [head] = /^\.\w+(?=[("])|\S+/.exec(text) ?? [text];
  statements.push(
    assigned
      ? { text, name: ".set", rest: `${assigned[1]},${text.slice(assigned[0].length)}` }
      : { text, name: head.toLowerCase(), rest: text.slice(head.length).trim() },
  );
  return statements;
}

/** An instruction with no label, comment, quote or spare space, as nearly every line of a vector is. */
const BARE_INSTRUCTION = /^([a-z][a-z\d.]*(?:\/[a-z\d=~<]+)*)(?: ([\w*,()-]+))?$/;

/** The statements of a line, and whether it ends inside a block comment. */
export function splitLine(line: string): { statements: Statement[]; endsInComment: boolean } {
  const bare = BARE_INSTRUCTION.exec(line);
  if (bare) return { statements: [{ text: line, name: bare[1], rest: bare[2] ?? "" }], endsInComment: false };
  if (/[\r\n]./s.test(line)) throw new EncodingError("write one instruction to a line");
  if (!/[#;]|\/[/*]/.test(line)) return { statements: statementsIn(line), endsInComment: false };
  const pieces = [""];
  let [from, endsInComment] = [0, false];
  for (const { 0: found, index } of line.matchAll(COMMENT_OR_END)) {
    if (/^["']/.test(found)) continue;
    pieces[pieces.length - 1] += `${line.slice(from, index)} `;
    if (found === ";") pieces.push("");
    endsInComment = found.startsWith("/*") && !found.slice(2).endsWith("*/");
    from = index + found.length;
  }
  pieces[pieces.length - 1] += line.slice(from);
  return { statements: pieces.flatMap(statementsIn), endsInComment };
}

/** The statements of a file. If it throws, `cursor.line` is the line at fault. */
export function statementsOf(lines: readonly string[], cursor: { line: number; file?: string }): Placed[] {
  const placed: Placed[] = [];
  let commentFrom = 0;
  for (let line = 1; line <= lines.length; line++) {
    cursor.line = line;
    const text = lines[line - 1];
    const { statements, endsInComment } = splitLine(commentFrom ? `/* ${text}` : text);
    if (!commentFrom || text.includes("*/")) commentFrom = endsInComment ? line : 0;
    for (const statement of statements) placed.push({ statement, line, file: cursor.file });
  }
  if (!commentFrom) return placed;
  cursor.line = commentFrom;
  throw new EncodingError("this /* has no */");
}

/** The parts of a list, apart by commas that are not in quotes. */
export function splitList(text: string): string[] {
  if (text === "") return [];
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ",") {
      parts.push(text.slice(from, at).trim());
      from = at + 1;
    } else if (text[at] === '"' || text[at] === "'") {
      QUOTED_HERE.lastIndex = at;
      if (QUOTED_HERE.test(text)) at = QUOTED_HERE.lastIndex - 1;
    }
  }
  parts.push(text.slice(from).trim());
  return parts;
}

/** The text without the double quotes round it, if it has them. */
export const unquoted = (text: string): string => text.replace(/^"(.*)"$/s, "$1");
