// A quick reader for the JSON that programs write. It refuses nothing: any other text is left to json.ts.
// Only mappings are read here. `JSON.parse` hides a repeated key, and makes a hidden class for each new set of
// registers, which takes longer than running the vector does.
import { emptyState } from "@svconform/spec-model";

const SCALAR = String.raw`(?:"[^"]*"|0|-?[1-9]\d{0,14}|true|false|null)`;
const SCALAR_OR_LIST = new RegExp(String.raw`${SCALAR}|\[(?:${SCALAR}(?:, ?${SCALAR})*)?\]`, "y");
/** No escape and no control character. */
const PLAIN = /^[ -[\]-\uffff]*$/;
/** A result, its vector, that vector's state, and its memory. */
const DEEPEST = 4;
const LONGEST_KEY = 32;
/** A much longer list could overflow the stack of the pattern that matches it. */
const LONGEST_TEXT = 1 << 18;

const [QUOTE, OPEN, CLOSE, COLON, COMMA, SPACE] = Array.from('"{}:, ', (each) => each.charCodeAt(0));

/** Keys that were met before, by a hash of their text. V8 stores under a string that it knows several times as fast. */
const knownKeys = new Array<string>(1 << 12).fill("");

/** Quicker than `startsWith` on a word so short. */
function isAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let at = start; at < end; at++) if (word.charCodeAt(at - start) !== text.charCodeAt(at)) return false;
  return true;
}

class Reader {
  at = 0;

  constructor(private readonly text: string) {}

  /** Steps over a mark, and one space after it. */
  private takes(mark: number): boolean {
    if (this.text.charCodeAt(this.at) !== mark) return false;
    this.at += this.text.charCodeAt(this.at + 1) === SPACE ? 2 : 1;
    return true;
  }

  private key(): string | undefined {
    const { text } = this;
    if (text.charCodeAt(this.at) !== QUOTE) return undefined;
    const start = this.at + 1;
    let end = start;
    let hash = 0;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (end - start === LONGEST_KEY) return undefined;
      hash = (11 * hash + code) & (knownKeys.length - 1);
    }
    this.at = end + 1;
    if (!isAt(knownKeys[hash], text, start, end)) knownKeys[hash] = text.slice(start, end);
    return knownKeys[hash];
  }

  value(depth: number): unknown {
    const { text, at } = this;
    if (this.takes(OPEN)) return depth < DEEPEST ? this.mapping(depth + 1) : undefined;
    if (depth > 1 && text.charCodeAt(at) === QUOTE) {
      this.at = text.indexOf('"', at + 1) + 1;
      return this.at > 0 ? text.slice(at + 1, this.at - 1) : undefined;
    }
    SCALAR_OR_LIST.lastIndex = at;
    if (!SCALAR_OR_LIST.test(text)) return undefined;
    this.at = SCALAR_OR_LIST.lastIndex;
    return JSON.parse(text.slice(at, this.at));
  }

  private mapping(depth: number): object | undefined {
    const mapping: Record<string, unknown> = depth > 1 ? emptyState() : {};
    if (this.takes(CLOSE)) return mapping;
    do {
      const key = this.key();
      if (key === undefined || key in mapping || !this.takes(COLON)) return undefined;
      const value = this.value(depth);
      if (value === undefined) return undefined;
      mapping[key] = value;
    } while (this.takes(COMMA));
    return this.takes(CLOSE) ? mapping : undefined;
  }
}

/** What `JSON.parse` gives for a text with no escape, no repeated key and only small whole numbers. Else undefined. */
export function parsePlainJson(line: string): unknown {
  if (line.length > LONGEST_TEXT || !PLAIN.test(line)) return undefined;
  // A copy, as a value that is cut from the line would keep a whole block of the file alive.
  const text = `${line}\n`;
  const reader = new Reader(text);
  const value = reader.value(0);
  return reader.at === line.length ? value : undefined;
}
