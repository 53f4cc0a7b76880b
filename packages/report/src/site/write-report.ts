import { readFileSync } from "node:fs";
import { type OutputFile, shippedPath, writeFolder } from "@svconform/formats";
import { coveragePage } from "../pages/coverage";
import { devicePage } from "../pages/device";
import { explorerPage } from "../pages/explorer";
import { findingPages } from "../pages/finding";
import { fileOf, type Page } from "../pages/layout";
import { listPages } from "../pages/lists";
import { overviewPage } from "../pages/overview";
import { rulesPage } from "../pages/rules";
import { specificationPage } from "../pages/specification";
import { vectorPage } from "../pages/vector";
import { searchIndex, vectorsPage } from "../pages/vectors";
import { MARK_STYLE } from "../pages/verdicts";
import { PICTURE_STYLE } from "../pictures/style";
import { coverageBadge, deviceBadge } from "../summaries/badges";
import { jsonSummary } from "../summaries/json";
import { markdownSummary } from "../summaries/markdown";
import { badgePath, COVERAGE_BADGE, SEARCH_INDEX } from "./paths";
import { type ReportInput, type Site, siteOf } from "./site";

/** What the build makes of ../browser. */
const built = (name: string): string => readFileSync(shippedPath("dist", "browser", name), "utf8");

function* pages(site: Site): Generator<Page> {
  for (const page of [overviewPage, rulesPage, coveragePage, vectorsPage, explorerPage, specificationPage]) {
    yield page(site);
  }
  for (const device of site.devices) {
    yield devicePage(site, device);
    yield* findingPages(site, device);
  }
  yield* listPages(site);
  for (const page of site.vectorPages.all()) yield vectorPage(site, page);
}

function* files(site: Site): Generator<OutputFile> {
  for (const page of pages(site)) yield fileOf(site, page);
  yield { path: "assets/site.css", content: built("site.css") + MARK_STYLE + PICTURE_STYLE };
  for (const script of ["explorer.js", "search.js"])
    yield { path: `assets/${script}`, content: built(script) };
  yield { path: SEARCH_INDEX, content: searchIndex(site) };
  yield { path: COVERAGE_BADGE, content: coverageBadge(site.suite) };
  for (const device of site.devices) yield { path: badgePath(device), content: deviceBadge(device) };
  yield { path: "summary.json", content: `${JSON.stringify(jsonSummary(site), null, 2)}\n` };
  yield { path: "summary.md", content: markdownSummary(site) };
  // Or GitHub Pages, publishing from a branch, would run summary.md as a template.
  yield { path: ".nojekyll", content: "" };
}

/** Writes the site, its badges and its summaries, in place of an earlier report in that folder. Gives warnings. */
export function writeReport(folder: string, input: ReportInput): string[] {
  const site = siteOf(input);
  const { kept } = writeFolder(folder, files(site), { manifest: ".svconform-report.json" });
  return [
    ...site.devices
      .filter(({ otherSuite }) => otherSuite)
      .map(
        ({ label }) =>
          `the results of ${label} are of another suite, and are marked so; --suite names the vectors that were run`,
      ),
    ...kept.map((file) => `${file} is from an earlier report, and stays because it has been edited`),
  ];
}
