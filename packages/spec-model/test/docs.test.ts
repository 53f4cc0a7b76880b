import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectGenerated, markdownTable } from "../../../test/support/generated-docs";
import {
  ALIASES,
  ILLEGAL_CAUSES,
  INSTRUCTIONS,
  STEP_LIMIT,
  UNDEFINED_BY_SILENCE,
  UNDEFINED_BY_THE_PAGE,
  UNSUPPORTED_CAUSES,
} from "../src";
import { joinOperands } from "../src/assembly/statement";
import { execute, gprs, gprsOf } from "./support";

const page = readFileSync(new URL("../../../docs/assembly.md", import.meta.url), "utf8");

const causeTable = (causes) =>
  markdownTable(
    ["cause", "when"],
    Object.entries(causes).map(([id, text]) => [`\`${id}\``, text.replaceAll("<", "&lt;")]),
  );

function instructionRow(definition) {
  const { mnemonic, fields, hasRc, vector } = definition;
  const operands = joinOperands(
    definition,
    fields.map(({ name }) => name),
  );
  const syntax = `\`${mnemonic}${hasRc ? "[.]" : ""} ${operands}\``;
  if (!vector) return [syntax, "", "", ""];
  const { sources, results } = definition.elementwise ?? definition;
  const slots = [...sources, ...results].map(({ slot, name }) => `${slot}=${name}`).sort();
  return [syntax, slots.join(" "), vector.extraBits, vector.twinPredicated ? 2 : 1];
}

const TABLES = {
  instructions: markdownTable(
    ["instruction", "slots", "EXTRA bits", "masks"],
    [...INSTRUCTIONS.values()].map(instructionRow),
  ),
  aliases: markdownTable(
    ["mnemonic", "operands", "stands for"],
    [...ALIASES].map(([key, text]) => [...key.split(" "), `\`${text}\``]),
  ),
  "undefined-by-the-page": causeTable(UNDEFINED_BY_THE_PAGE),
  "undefined-by-silence": causeTable(UNDEFINED_BY_SILENCE),
  illegal: causeTable(ILLEGAL_CAUSES),
  unsupported: causeTable(UNSUPPORTED_CAUSES),
};

test("docs/assembly.md has the model's tables and its step limit", async () => {
  await expectGenerated("docs/assembly.md", TABLES);
  expect(page).toContain(`${STEP_LIMIT.toLocaleString("en")} steps`);
});

test("its example reduces four elements", () => {
  const lines = page.split("```")[1].split("\n");
  expect(gprsOf(execute(lines, gprs(8, [1, 20, 300, 4000])), 8, 1)).toEqual([4321]);
});
