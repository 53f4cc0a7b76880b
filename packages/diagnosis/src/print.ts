import { printable } from "@svconform/formats";

export type Print = (lines: string[]) => void;

/** Lines may quote a device or a user's file, so their control characters are shown and not obeyed. */
export const printTo =
  (stream: { write(text: string): unknown }): Print =>
  (lines) =>
    void stream.write(lines.map((line) => `${printable(line)}\n`).join(""));
