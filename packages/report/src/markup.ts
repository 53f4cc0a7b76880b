import { printable } from "@svconform/formats/printable";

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

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return content.replace(SPECIAL, (c) => ENTITIES[c] ?? printable(c));
  if (typeof content === "number") return String(Math.round(content * 100) / 100);
  return content ? content.map(sourceOf).join("") : "";
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** A template whose values are escaped. Put every attribute's value in double quotes. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = unindented.get(template) ?? template.map((part) => part.replace(/\n\s+/g, "\n"));
  unindented.set(template, parts);
  return new Markup(
    values.reduce<string>((done, value, at) => done + sourceOf(value) + parts[at + 1], parts[0]),
  );
}

export const joined = (items: readonly Content[], separator: Content = ", "): Content =>
  items.map((item, at) => [at > 0 && separator, item]);
