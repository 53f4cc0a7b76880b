import { schemaChecker } from "@svconform/formats";
import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import schema from "../../../../schemas/summary.schema.json";
import { coverageBadge } from "../../src/summaries/badges";
import { jsonSummary } from "../../src/summaries/json";
import { markdownSummary } from "../../src/summaries/markdown";
import { runOf, siteWith } from "../fixture";

const site = siteWith([runOf("fail known unsupported twin"), runOf("error pass", { name: "other" })]);

test("the JSON summary follows its schema, and keeps the verdicts apart", () => {
  const { devices } = schemaChecker(schema)(jsonSummary(site));
  expect(devices.map(({ counts }) => counts)).toEqual([
    { pass: 0, fail: 1, error: 0, known: 1, skipped: 1, not_run: 0, other_reading: 1 },
    { pass: 1, fail: 0, error: 1, known: 0, skipped: 0, not_run: 1, other_reading: 1 },
  ]);
  expect(Object.keys(schema.$defs.device.properties)).toEqual(
    expect.arrayContaining(Object.keys(devices[0])),
  );
  expect(devices[0].claims.remap).toMatchObject({ state: "failed" });
});

test("the Markdown summary has a row for each device, and its findings", () => {
  const summary = markdownSummary(site);
  expect(summary).toContain("Not counted: 1 vector for other readings.");
  expect(summary).toContain(
    "| Device | Standing | passed | failed | errors | known failures | failed on inference | skipped | not run |",
  );
  expect(summary).toContain(
    "| other | ✗ **does not conform**, errors, partial run | 1 | 0 | 1 | 0 | 0 | 0 | 1 | 50% |",
  );
  expect(summary).toContain("- **index unit**: not met (1 error; 1 not run).");
  expect(summary).toContain("- 1 error: it hung (smallest: matrix/a)");
});

test("no name, version or note changes what the Markdown is made of", () => {
  const tagsFor = (text) => {
    const run = runOf("known", { name: `a${text}`, version: text });
    run.results[0].known = `a${text}`;
    return marked.parse(markdownSummary(siteWith([run], { notes: [text] }))).match(/<[^>]*>/g);
  };
  const pieces = [
    ..."\\`*_[]()<>&|~#!\n\r -=",
    "<b>",
    "http://a.example",
    "www.a.example",
    "a@b.example",
    "x",
  ];
  const plain = tagsFor("plain");
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (text) => {
      expect(tagsFor(text)).toEqual(plain);
    }),
  );
});

test("coverage that is nearly whole is not rounded up", () => {
  const { suite } = siteWith([], { binTally: { covered: 9999, total: 10_000 } });
  expect(coverageBadge(suite)).toContain("100% of rules, 99.9% of bins");
});
