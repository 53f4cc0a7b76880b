import { InputError, quoted } from "@svconform/formats";

const SHELL_OPERATOR = /^(\|\|?|&&?|;|[12&]?>>?(&[12])?|<)$/;
const PIECE = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\([\s'"\\])|([^\s'"\\]+|\\)|(\s+)|(['"])/gs;

/**
 * Splits a command into words by spaces, quotes and backslashes, and expands nothing.
 * A backslash before an ordinary character stays, so that Windows paths need no doubling.
 */
export function splitCommand(command: string): string[] {
  const refuse = (cause: string): InputError => new InputError(`the command ${quoted(command)} ${cause}`);
  const words: string[] = [];
  let word: string | undefined;
  for (const [, single, double, escaped, plain, space, unclosed] of `${command} `.matchAll(PIECE)) {
    if (unclosed) throw refuse(`has a ${unclosed} that is never closed`);
    if (word === undefined && plain && SHELL_OPERATOR.test(plain)) {
      throw refuse(`uses ${plain}, but no shell runs it; put it in a script, or write sh -c '…'`);
    }
    if (space === undefined) {
      word = (word ?? "") + (single ?? double?.replace(/\\(["\\])/g, "$1") ?? escaped ?? plain);
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  if (word !== undefined) throw refuse("ends in a backslash");
  if (!words[0]) throw refuse("names no program");
  return words;
}
