import { FormatError } from "../format-error";
import { LIMITS } from "../limits";
import { printable, quoted } from "../text/printable";
import { parsePlainJson } from "./plain-json";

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

/**
 * `JSON.parse` for vectors and device replies, with nothing lost: a duplicate key is a FormatError, and a number
 * that is not a small integer (64 bits wide, `1.5`, `0x10`) arrives as a string, spelled as it was written.
 * The libraries for lossless JSON refuse a bare `0x10`.
 */
export function parseJson(text: string): unknown {
  const plain = parsePlainJson(text);
  if (plain !== undefined) return plain;
  try {
    return JSON.parse(protect(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new FormatError(`not valid JSON: ${printable(error.message.replace(/ at position \d+.*/s, ""))}`);
  }
}
