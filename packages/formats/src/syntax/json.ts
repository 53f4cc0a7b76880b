import { FormatError } from "../format-error";
import { LIMITS } from "../limits";
import { printable, quoted } from "../text/printable";
import { parsePlainJson } from "./plain-json";

/**
 * Counts the keys in a parsed value. It gives NaN for a value whose spelling may have mattered: a number that a
 * double cannot be trusted with, or one that may be a register's, where `2.0` and `2` differ.
 */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) {
    return typeof value === "number" && !Number.isSafeInteger(value) ? Number.NaN : 0;
  }
  if (depth >= LIMITS.nesting) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item !== "string") count += countKeys(item, depth + 1);
    return count;
  }
  for (const key in value) {
    const member = (value as Record<string, unknown>)[key];
    if (typeof member === "string") count++;
    else if (typeof member === "number" && depth > 0) return Number.NaN;
    else count += 1 + countKeys(member, depth + 1);
  }
  return count;
}

function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) count++;
  return count;
}

const TOKEN = /("[^"\\]*(?:\\[\s\S][^"\\]*)*(?:"|\\?$))(\s*:)?|[{}[\]]|[-+\d][-+.\w]*/g;
const SMALL_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** Quotes each number that is not a small integer, and refuses repeated keys and deep nesting. */
function protect(text: string): string {
  const keysOfOpenValues: Set<string>[] = [];
  let done = "";
  let doneUpTo = 0;
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") {
      if (keysOfOpenValues.push(new Set()) > LIMITS.nesting) {
        throw new FormatError(`nested deeper than the limit of ${LIMITS.nesting} levels`);
      }
    } else if (token === "}" || token === "]") keysOfOpenValues.pop();
    else if (colon) {
      const key: string = string.includes("\\") ? JSON.parse(string) : string.slice(1, -1);
      if (keysOfOpenValues.at(-1)?.has(key)) throw new FormatError(`duplicate key ${quoted(key)}`);
      keysOfOpenValues.at(-1)?.add(key);
    } else if (!string && !SMALL_INTEGER.test(token)) {
      done += `${text.slice(doneUpTo, index)}"${token}"`;
      doneUpTo = index + token.length;
    }
  }
  return done + text.slice(doneUpTo);
}

/** Past this length, a line is checked for nesting before it is parsed. */
const SHORT_TEXT = 1 << 16;

/**
 * `JSON.parse` for vectors and device replies, with nothing lost: a duplicate key is a FormatError, and a number
 * that is not a small integer (64 bits wide, `1.5`, `0x10`) arrives as a string, spelled as it was written.
 * The libraries for lossless JSON refuse a bare `0x10`.
 */
export function parseJson(text: string): unknown {
  const plain = parsePlainJson(text);
  if (plain !== undefined) return plain;
  if (text.length < SHORT_TEXT) {
    try {
      const value: unknown = JSON.parse(text);
      // Each key has a colon, so as many keys as colons means that none was repeated.
      if (countKeys(value, 0) === countColons(text)) return value;
    } catch {
      // The careful way below may accept it, and explains itself if not.
    }
  }
  try {
    return JSON.parse(protect(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new FormatError(`not valid JSON: ${printable(error.message.replace(/ at position \d+.*/s, ""))}`);
  }
}
