import type { SearchEntry } from "../browser/search";
import { markup } from "../markup";
import { SEARCH_INDEX } from "../site/paths";
import type { Site } from "../site/site";
import { counted } from "../words";
import type { Page } from "./layout";
import { listLink, row, table } from "./parts";
import { deviceHeading, tallyView } from "./verdicts";

/** A script and not JSON, because a page that is opened from a file may not fetch. */
export function searchIndex({ vectorPages }: Site): string {
  const entries = [...vectorPages.all()].map(
    ({ path, vector }): SearchEntry => [path, vector.id, vector.title ?? ""],
  );
  return `var VECTOR_INDEX = ${JSON.stringify(entries).replaceAll("<", "\\u003c")};\n`;
}

export function vectorsPage(site: Site): Page {
  const rows = [...site.suite.byTopic].map(([topic, vectors]) =>
    row([
      [listLink(site, "topic", topic), markup`<small>${counted(vectors.length, "vector")}</small>`],
      ...site.comparable.map(({ byTopic }) => tallyView(byTopic.get(topic))),
    ]),
  );
  return {
    path: "vectors.html",
    title: "Vectors",
    scripts: [SEARCH_INDEX, "assets/search.js"],
    body: markup`<div id="search" hidden><label>Find a vector by words of its id or title
      <input id="words" type="search" autocomplete="off" spellcheck="false"></label>
      <p id="found" role="status"></p><ul id="matches"></ul></div>
      <h2>Topics</h2>${table("Topics", ["Topic", ...site.comparable.map(deviceHeading)], rows, "matrix")}`,
  };
}
