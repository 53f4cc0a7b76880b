/** Users' text for one line of a terminal: control characters and direction overrides are shown, not obeyed. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\t" ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Text that may hold any amount of a user's input, cut to a length that a message can bear. */
export function abridged(text: string, length = 240): string {
  const shown = printable(text.slice(0, length + 1));
  return shown.length > length ? `${shown.slice(0, length)}…` : shown;
}

/** A value as a message shows it: quoted, on one line, and short. */
export const quoted = (value: unknown): string => `"${abridged(String(value), 80)}"`;
