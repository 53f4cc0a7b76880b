// `npm run bench [-- GROUP... --python PATH]` prints a Markdown table, and exits with 1 if a target is missed.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { execRows, jsonLinesRows, memoryRows, startRows, yamlRows } from "./command-rows";
import type { Row } from "./measure";
import { modelRows } from "./model-rows";

const { values, positionals } = parseArgs({
  options: { python: { type: "string" } },
  allowPositionals: true,
});

const GROUPS: Record<string, (scratch: string) => Iterable<Row> | AsyncIterable<Row>> = {
  model: () => modelRows(values.python),
  jsonl: jsonLinesRows,
  yaml: yamlRows,
  exec: execRows,
  start: startRows,
  memory: memoryRows,
};

const unknown = positionals.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) {
  console.error(`there is no group ${unknown}; the groups are ${Object.keys(GROUPS).join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log("| what | measured | target | met |\n|---|---|---|---|");
const scratch = mkdtempSync(join(tmpdir(), "svconform-bench-"));
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
    for await (const { what, measured, target, met } of GROUPS[name](scratch)) {
      console.log(
        `| ${what} | ${measured} | ${target} | ${met === undefined ? "" : met ? "yes" : "**no**"} |`,
      );
      if (met === false) process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
