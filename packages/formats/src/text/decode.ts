import { StringDecoder } from "node:string_decoder";
import { TextDecoder } from "node:util";
import { FormatError, type ValuePath } from "../format-error";
import { InputError } from "../input-error";

/** Decodes one block after another. A character may straddle two. */
export type Decoder = (bytes: Buffer, isLast: boolean) => string;

function utf16(encoding: "utf-16le" | "utf-16be"): Decoder {
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

/** On a stream, this is several times quicker than TextDecoder. */
function utf8(): Decoder {
  const decoder = new StringDecoder("utf8");
  return (bytes, isLast) => (isLast ? decoder.end(bytes) : decoder.write(bytes));
}

/** Our files begin with ASCII, so zero bytes give UTF-16 away even when it has no byte-order mark. */
export function decoderFor(start: Uint8Array, file: string): Decoder {
  const [first, second, third, fourth] = start;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new InputError("this is binary data or UTF-32; save it as UTF-8 text", { file, line: 1 });
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return utf16("utf-16le");
  if ((first === 0xfe && second === 0xff) || first === 0) return utf16("utf-16be");
  return utf8();
}

/** Unifies line ends, and drops byte-order marks: the first, and those that joining files leaves. */
export function tidyLines(text: string): string {
  const unified = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  return unified.includes("\ufeff") ? unified.replace(/^\ufeff/gm, "") : unified;
}

/**
 * Bytes of a Windows code page decode as U+FFFD. In a comment that is harmless. In text that we keep, we would
 * have to guess the code page, so we ask for UTF-8.
 */
export function requireDecoded(text: string, path: ValuePath): void {
  if (text.includes("\ufffd")) {
    throw new FormatError("has a character that is not UTF-8; save the file as UTF-8", path);
  }
}
