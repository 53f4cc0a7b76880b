import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { projectRoot } from "./cli";

export const markdownTable = (heads, rows) =>
  [heads, heads.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => `${cell}`.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

/** Holds the `<!-- generated: NAME -->` parts of a page to `parts`. `npx vitest run --update` rewrites them. */
export async function expectGenerated(page, parts) {
  const path = join(projectRoot, page);
  const found = [];
  const text = readFileSync(path, "utf8").replace(/<!-- generated: (\S+) -->.*?<!-- end -->/gs, (_, name) => {
    found.push(name);
    return `<!-- generated: ${name} -->\n${parts[name]}\n<!-- end -->`;
  });
  expect(found).toEqual(Object.keys(parts));
  await expect(text).toMatchFileSnapshot(path);
}
