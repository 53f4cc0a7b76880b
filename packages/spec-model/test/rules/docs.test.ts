import { test } from "vitest";
import { expectGenerated, markdownTable } from "../../../../test/support/generated-docs";
import { ERRATA, FEATURES, READINGS, RULES, SECTIONS, SVSHAPE, SVSTATE } from "../../src";

const code = (text) => `\`${text}\``;
const layout = (fields) =>
  Object.entries(fields)
    .map(([name, [first, last]]) => `${code(name)} ${first === last ? first : `${first}:${last}`}`)
    .join(", ");

test("docs/readings.md shows the model's tables", () =>
  expectGenerated("docs/readings.md", {
    readings: markdownTable(
      ["reading", "question", "`spec`", "`libresoc`"],
      Object.entries(READINGS).map(([name, { question, spec, libresoc }]) => [
        code(name),
        question,
        spec,
        libresoc,
      ]),
    ),
    errata: markdownTable(
      ["the page", "svconform"],
      ERRATA.map(({ page, ruling }) => [page, ruling]),
    ),
  }));

test("docs/rules.md shows the model's tables", () =>
  expectGenerated("docs/rules.md", {
    layouts: `- SVSTATE: ${layout(SVSTATE)}\n- SVSHAPE: ${layout(SVSHAPE)}`,
    rules: Object.entries(SECTIONS)
      .map(([section, { title, url }]) => {
        const rows = Object.entries(RULES)
          .filter(([, rule]) => rule.section === section)
          .map(([id, { text, basis, untestable }]) => [
            code(id),
            untestable ? `${text} *Not testable:* ${untestable}` : text,
            basis,
          ]);
        return `### [${title}](${url})\n\n${markdownTable(["rule", "statement", "basis"], rows)}`;
      })
      .join("\n\n"),
    features: markdownTable(
      ["feature", "meaning"],
      Object.entries(FEATURES).map(([name, text]) => [code(name), text]),
    ),
  }));
