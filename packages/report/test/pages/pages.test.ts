import { RULES } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { coveragePage } from "../../src/pages/coverage";
import { findingPages } from "../../src/pages/finding";
import { fileOf } from "../../src/pages/layout";
import { listPages } from "../../src/pages/lists";
import { rulesPage } from "../../src/pages/rules";
import { listPath } from "../../src/site/paths";
import { runOf, siteWith, vector } from "../fixture";

const textOf = (site, page) => fileOf(site, page).content.replace(/(\s|<[^>]*>)+/g, " ");

test("a heat map tells hits, holes, exclusions and pairs that do not apply apart", () => {
  const group = {
    id: "cross",
    title: "A cross",
    axes: [
      { name: "row", values: ["a", "b"] },
      { name: "column", values: ["x", "y"] },
    ],
    bins: [
      { values: ["b", "y"], hits: 0, excluded: "it is UNDEFINED" },
      { values: ["a", "x"], hits: 7, example: "matrix/a" },
      { values: ["a", "y"], hits: 0 },
    ],
  };
  const site = siteWith([], { groups: [group] });
  const text = textOf(site, coveragePage(site));
  expect(text).toContain("A cross : a × y");
  expect(text).toContain("x y a 7 hole b [1] [1] Excluded. it is UNDEFINED");
  expect(fileOf(site, coveragePage(site)).content).toContain(`href="${site.vectorPages.pathOf("matrix/a")}"`);
});

test("a rule leads to its vectors, failures first; one without any says so, or why", () => {
  const rules = [{ id: "matrix.count", vectors: ["matrix/a", "matrix/b"] }];
  const site = siteWith([runOf("pass fail")], { rules });
  const text = textOf(site, rulesPage(site));
  expect(text).toMatch(/matrix\.count [^.]*\. stated by the page 2 vectors/);
  const untestable = Object.values(RULES).filter((rule) => rule.untestable).length;
  expect(text.match(/Cannot be tested: /g)).toHaveLength(untestable);
  expect(text.match(/ no vector /g)).toHaveLength(Object.keys(RULES).length - untestable - 1);
  const list = [...listPages(site)].find(({ path }) => path === listPath("rule", "matrix.count"));
  expect(textOf(site, list)).toContain("matrix/b failed matrix/a passed");
});

test("a long finding lists each vector once, over pages that lead to each other", () => {
  const vectors = Array.from({ length: 1100 }, (_, at) => vector(`v/${at}`));
  const site = siteWith([runOf("error ".repeat(vectors.length).trim(), { vectors })], { vectors });
  const files = [...findingPages(site, site.devices[0])].map((page) => fileOf(site, page));
  const listed = files.flatMap(({ content }) => content.split("All of them")[1].match(/v\/\d+/g));
  expect(listed).toEqual(vectors.map(({ id }) => id));
  expect(files).toHaveLength(3);
  for (const { path } of [files[0], files[2]]) expect(files[1].content).toContain(`href="../${path}"`);
});
