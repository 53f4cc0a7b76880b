import type { Vector } from "@svconform/formats";
import { RULES } from "@svconform/spec-model";
import { type Content, joined, type Markup, markup } from "../markup";
import type { Device } from "../site/device";
import { type ListKind, listPath } from "../site/paths";
import type { Site } from "../site/site";
import { figure } from "../words";
import { link, type Page } from "./layout";

export const code = (text: Content): Markup => markup`<code>${text}</code>`;

/** Text of ours, in which backquotes mark code. */
export const prose = (text: string): Content =>
  text.split("`").map((part, at) => (at % 2 ? code(part) : part));

/** Text whose line breaks matter. It takes the focus so that the keyboard can scroll it. */
export const preformatted = (text: Content): Markup => markup`<pre tabindex="0">${text}</pre>`;

export const bullets = (items: readonly Content[]): Content =>
  items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

/** Named facts. One without a value is left out. */
export const facts = (entries: Record<string, Content>): Markup =>
  markup`<dl class="facts">${Object.entries(entries).map(
    ([name, value]) => value && markup`<dt>${name}</dt><dd>${value}</dd>`,
  )}</dl>`;

export const row = ([first, ...cells]: readonly Content[], id?: string): Markup =>
  markup`<tr${id && markup` id="${id}"`}><th scope="row">${first}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;

/** A table that scrolls sideways within the page, where the screen is too narrow for it. */
export const table = (name: string, columns: readonly Content[], rows: Content, style = "plain"): Markup =>
  markup`<div class="scroll" tabindex="0" role="group" aria-label="${name}"><table class="${style}">
    <thead><tr>${columns.map((column) => markup`<th scope="col">${column}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;

export const vectorLink = ({ vectorPages }: Site, id: string, device?: Device): Content =>
  link(vectorPages.pathOf(id, device), code(id));

export const vectorEntry = (site: Site, { id, title }: Vector, device?: Device): Content => [
  vectorLink(site, id, device),
  title && markup`<small>${title}</small>`,
];

/** The name of a rule, feature, topic or reading, as a link to its vectors if the suite has any. */
export function listLink({ suite }: Site, kind: ListKind, name: string, text: Content = name): Content {
  const lists = {
    rule: suite.byRule,
    feature: suite.byFeature,
    topic: suite.byTopic,
    reading: suite.byReading,
  };
  return link(lists[kind].get(name)?.length ? listPath(kind, name) : undefined, text);
}

export const listLinks = (site: Site, kind: ListKind, names: readonly string[] = []): Content =>
  names.length > 0 && joined(names.map((name) => listLink(site, kind, name)));

/** A user's vector may name rules of its own. */
export const RULE_BY_ID = new Map(Object.entries(RULES));

export const ruleBullets = (site: Site, ids: readonly string[] = []): Content =>
  bullets(
    ids.map((id) => [listLink(site, "rule", id, code(id)), " ", prose(RULE_BY_ID.get(id)?.text ?? "")]),
  );

/** The first `most` of a list that has no page to go on to, and a word on the rest. */
export const firstFew = <T>(items: readonly T[], most: number, show: (item: T) => Content): Content[] => [
  ...items.slice(0, most).map(show),
  ...(items.length > most ? [`and ${figure(items.length - most)} more`] : []),
];

const ROWS_PER_PAGE = 500;

/** `page`, as many times as it takes to show all the items below its body. */
export function* paged<T>(page: Page, items: readonly T[], show: (items: T[]) => Content): Generator<Page> {
  const count = Math.max(1, Math.ceil(items.length / ROWS_PER_PAGE));
  const pathOf = (at: number): string => page.path.replace(/\.html$/, at === 0 ? "$&" : `.${at + 1}$&`);
  for (let at = 0; at < count; at++) {
    const pager =
      count > 1 &&
      markup`<p class="pager">${at > 0 && link(pathOf(at - 1), "← Previous")} <span>Page ${at + 1} of ${count}</span>
        ${at + 1 < count && link(pathOf(at + 1), "Next →")}</p>`;
    const shown = show(items.slice(at * ROWS_PER_PAGE, (at + 1) * ROWS_PER_PAGE));
    yield { ...page, path: pathOf(at), body: [page.body, pager, shown, pager] };
  }
}
