import { distance } from "fastest-levenshtein";

/** The name that was most likely meant, if any is near enough to be a slip. */
export function suggest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let nearest: string | undefined;
  let bound = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= bound) continue;
    const edits = distance(wanted, name.toLowerCase());
    if (edits < bound && edits < name.length) [nearest, bound] = [name, edits];
  }
  return nearest;
}

/** The end of a message about an unknown name: `; did you mean "x"?`, or nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const nearest = suggest(typed, names);
  return nearest === undefined ? "" : `; did you mean "${nearest}"?`;
}
