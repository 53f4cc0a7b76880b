import { printable } from "@svconform/formats/printable";
import { memoize } from "@svconform/spec-model";

/** HTML or SVG that is safe to write out. Only `markup` makes it, so plain strings always stay text. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

/** `false` and `undefined` leave nothing, so that `condition && markup` can stand in a template. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** What markup would obey, what XML forbids, and what would reorder the text around it. */
const SPECIAL = /[&<>"'\ufffe\uffff\u202a-\u202e\u2066-\u2069]|[^\P{Cc}\n\t]/gu;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\ufffe": "\ufffd",
  "\uffff": "\ufffd",
};

const escaped = memoize((text: string): string => text.replace(SPECIAL, (c) => ENTITIES[c] ?? printable(c)));

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escaped(content);
  // A tenth of a pixel is enough for a picture.
  if (typeof content === "number") return String(Math.round(content * 10) / 10);
  let source = "";
  for (const part of content || []) source += sourceOf(part);
  return source;
}

const unindented = memoize((template: TemplateStringsArray): string[] =>
  template.map((part) => part.replace(/\n\s+/g, "\n")),
);

/** A template whose values are escaped. Put every attribute's value in double quotes. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = unindented(template);
  let source = parts[0];
  for (let at = 0; at < values.length; at++) source += sourceOf(values[at]) + parts[at + 1];
  return new Markup(source);
}

export const joined = (items: readonly Content[], separator: Content = ", "): Content =>
  items.map((item, at) => [at > 0 && separator, item]);
