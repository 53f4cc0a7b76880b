import { rmSync } from "node:fs";
import { join } from "node:path";
import { chooseDevice } from "../packages/adapters/src/index";
import {
  listVectorFiles,
  PROTOCOL_VERSION,
  readVectors,
  writeFileAtomic,
} from "../packages/formats/src/index";
import { requestOf, withDevice } from "../packages/runner/src/index";
import { COMMAND, fromBench, grouped, type Row, ratioRow, sideBySide, type Usage, usageOf } from "./measure";

const ROUNDS = 3;
const MANY = 100_000;
const MOST_MEGABYTES = 400;
/** Ten times the vectors may take this many times as long and still count as linear. */
const MOST_GROWTH = 12;

const generate = (count: number, out: string): string[] => [
  COMMAND,
  "generate",
  "--random",
  `${count}`,
  "--format",
  "jsonl",
  "--out",
  out,
];

export function* startRows(): Generator<Row> {
  const [help, node] = sideBySide(21, [COMMAND, "--help"], ["-e", "0"]);
  yield ratioRow("`svconform --help`", help, node, "`node -e 0`", 3);
}

export function* jsonLinesRows(scratch: string): Generator<Row> {
  const folder = join(scratch, "jsonl");
  usageOf(generate(MANY, folder));
  const [parse, run, generation] = sideBySide(
    ROUNDS,
    [fromBench("baselines/parse-json.mjs"), ...listVectorFiles([folder])],
    [COMMAND, "run", folder],
    generate(MANY, folder),
  );
  yield ratioRow(`\`run\` on ${grouped(MANY)} JSON Lines vectors`, run, parse, "`JSON.parse`", 8);
  yield ratioRow(`\`generate --random ${MANY} --format jsonl\``, generation, parse, "`JSON.parse`", 20);
}

export function* yamlRows(): Generator<Row> {
  const [parse, one, two] = sideBySide(
    ROUNDS,
    [fromBench("baselines/parse-yaml.mjs"), ...listVectorFiles([])],
    [COMMAND, "run"],
    [COMMAND, "run", "--jobs", "2"],
  );
  yield ratioRow("`run` on the YAML suite", one, parse, "the `yaml` parse", 1.5);
  const gain = one.seconds / two.seconds;
  yield {
    what: "the same with `--jobs 2`",
    measured: `${gain.toFixed(2)}x the speed (one job already keeps ${(one.cpuSeconds / one.seconds).toFixed(2)} cores busy)`,
    target: "1.5x or more",
    met: gain >= 1.5,
  };
}

export async function* execRows(scratch: string): AsyncGenerator<Row> {
  const [folder, replies] = [join(scratch, "exec"), join(scratch, "replies.txt")];
  usageOf(generate(MANY / 4, folder));
  const asked = await withDevice(await chooseDevice({}), async (model) => {
    const lines = [JSON.stringify({ type: "hello", protocol: PROTOCOL_VERSION, ...model.greeting })];
    for (const vector of readVectors([folder])) {
      if ((await model.check(vector)).verdict !== "skipped")
        lines.push(JSON.stringify(await model.ask(requestOf(vector))));
    }
    writeFileAtomic(replies, lines.join("\n"));
    return lines.length - 1;
  });
  const device = [process.execPath, fromBench("baselines/canned-device.mjs"), replies].map(
    (word) => `"${word}"`,
  );
  const [run, reading] = sideBySide(
    ROUNDS,
    [COMMAND, "run", folder, "--adapter", "exec", "--command", device.join(" ")],
    [COMMAND, "validate", folder],
  );
  const [own, whole] = [run.cpuSeconds - reading.cpuSeconds, run.cpuSeconds].map(
    (seconds) => (1000 * seconds) / asked,
  );
  yield {
    what: "the runner's own cost for each vector over `exec`",
    measured: `${own.toFixed(3)} ms of CPU (${whole.toFixed(3)} ms with start-up and reading the vector)`,
    target: "under 0.2 ms",
    met: own < 0.2,
  };
}

export function* memoryRows(scratch: string): Generator<Row> {
  const folder = join(scratch, "large");
  const measure = (count: number): Record<string, Usage> => {
    rmSync(folder, { recursive: true, force: true });
    return {
      generate: usageOf(generate(count, folder)),
      run: usageOf([COMMAND, "run", folder]),
      "run --results": usageOf([COMMAND, "run", folder, "--results", join(scratch, "results.jsonl")]),
    };
  };
  const [small, large] = [measure(MANY), measure(10 * MANY)];
  for (const [name, { megabytes, seconds }] of Object.entries(large)) {
    const growth = seconds / small[name].seconds;
    yield {
      what: `\`${name}\`, ${grouped(10 * MANY)} vectors`,
      measured: `${grouped(megabytes)} MB; ${seconds.toFixed(0)} s, ${growth.toFixed(1)}x the time for a tenth`,
      target: `under ${MOST_MEGABYTES} MB; within ${MOST_GROWTH}x`,
      met: megabytes < MOST_MEGABYTES && growth <= MOST_GROWTH,
    };
  }
}
