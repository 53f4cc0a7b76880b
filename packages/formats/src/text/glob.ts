/**
 * `*` stands for any characters, `/` among them, and `?` for one. The whole text must match.
 * Unlike a regular expression, this backtracks to the last star only, so no pattern is slow.
 */
export function matchesGlob(glob: string, text: string): boolean {
  let [inGlob, inText, lastStar, starEnd] = [0, 0, -1, 0];
  while (inText < text.length) {
    if (glob[inGlob] === "*") [lastStar, starEnd] = [inGlob++, inText];
    else if (glob[inGlob] === "?" || glob[inGlob] === text[inText])
      [inGlob, inText] = [inGlob + 1, inText + 1];
    else if (lastStar >= 0) [inGlob, inText] = [lastStar + 1, ++starEnd];
    else return false;
  }
  while (glob[inGlob] === "*") inGlob++;
  return inGlob === glob.length;
}

/** Tests an id against the globs of `--only`. With none, every id matches. */
export const idMatcher =
  (globs: readonly string[] = []): ((id: string) => boolean) =>
  (id) =>
    globs.length === 0 || globs.some((glob) => matchesGlob(glob, id));
