import { distance } from "fastest-levenshtein";

const letters = (text: string): string => [...text].sort().join("");

/** Swapping two letters is two edits, but one slip. */
function slipsBetween(first: string, second: string): number {
  const edits = distance(first, second);
  return edits === 2 && letters(first) === letters(second) ? 1 : edits;
}

/** The name that was most likely meant, if any is near enough to be a slip. */
export function suggest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let nearest: string | undefined;
  let bound = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= bound) continue;
    const edits = slipsBetween(wanted, name.toLowerCase());
    if (edits < bound && edits < name.length) [nearest, bound] = [name, edits];
  }
  return nearest;
}

/** The end of a message about an unknown name: `; did you mean "x"?`, or nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const nearest = suggest(typed, names);
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
