import { LIMITS } from "../limits";
import { readInto } from "../text/read";
import { VECTOR_FORMAT } from "../vector";
import type { Selection } from "./selection";

/** A file that opens so is UTF-8 text in a format that we know. */
const OPENING = new RegExp(`^(format: ${VECTOR_FORMAT}\\s|{"format":"${VECTOR_FORMAT}"})`);
const BACKSLASH = 0x5c;
/** Quotes and folded lines cannot split a run of these characters. Only an escape can. */
const WORD = /[\w./-]+/g;
/** Searching for more names than this takes longer than parsing. */
const MOST_NAMES = 64;
/** Enough for any shipped file. Asking for much more makes V8 collect garbage. */
const USUAL_BYTES = 1 << 19;

/** What a file must spell out to match a glob. A search from a slash is quick, as slashes are few, so that comes first. */
const wordsOf = (glob: string): string[] =>
  (glob.match(WORD) ?? []).flatMap((word) => {
    const slash = word.indexOf("/");
    return slash > 0 ? [word.slice(slash), word] : word;
  });

/**
 * A test of whether a file may hold a vector of a selection, without parsing it: an id, a tag or a rule that a
 * vector has is spelled out in its file. The file's own bytes are searched, so there is no index to go stale.
 * Kinds and features are not looked for, because a vector may leave them unsaid.
 */
export function mayHold({ only, tags, rules, failedIn }: Selection): (file: string) => boolean {
  const lists = [only, tags, rules, failedIn && [...failedIn.ids]].flatMap((globs = []) =>
    globs.length > 0 && globs.length <= MOST_NAMES ? [globs.map(wordsOf)] : [],
  );
  if (lists.length === 0) return () => true;
  let buffer = Buffer.allocUnsafeSlow(USUAL_BYTES);
  return (file) => {
    let bytes = readInto(buffer, file);
    if (bytes.length === buffer.length && buffer.length === USUAL_BYTES) {
      buffer = Buffer.allocUnsafeSlow(LIMITS.wholeFileBytes);
      bytes = readInto(buffer, file);
    }
    if (bytes.length === buffer.length || !OPENING.test(bytes.toString("latin1", 0, 64))) return true;
    if (bytes.includes(BACKSLASH) || bytes.includes(0)) return true;
    return lists.every((globs) => globs.some((words) => words.every((word) => bytes.includes(word))));
  };
}
