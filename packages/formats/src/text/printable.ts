/** Users' text for one line of a terminal: control characters and direction overrides are shown, not obeyed. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\t" ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const LONGEST_QUOTE = 80;

/** A value as a message shows it: quoted, on one line, and short. */
export function quoted(value: unknown): string {
  const text = printable(String(value).slice(0, LONGEST_QUOTE + 1));
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
