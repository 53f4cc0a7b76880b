// Builds the project's own site in out/site: runs each device whose tools are here, and says what it left out.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

const RESULTS = "out/site-results";
const KEPT_RUN = "results/isacaller/results.jsonl";

const DEVICES = [
  { name: "model", flags: ["--adapter", "model"] },
  {
    name: "rtl",
    title: "The RTL unit",
    needs: "iverilog",
    flags: ["--adapter", "rtl", "--simulator", "icarus"],
  },
  {
    name: "qemu",
    title: "QEMU",
    needs: "qemu-ppc64le",
    flags: ["--adapter", "elf", "--command", "qemu-ppc64le {elf}"],
    note: "QEMU has no SVP64, so it can pass no REMAP vector. It is here as a check of the scalar ones.",
  },
];

const isInstalled = (tool) => spawnSync(tool, ["-h"], { stdio: "ignore" }).error === undefined;

function svconform(args, acceptable) {
  const { status, stdout } = spawnSync(process.execPath, ["dist/svconform.js", ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 30,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (!acceptable.includes(status)) process.exit(status || 1);
  return stdout.trimEnd().split("\n").at(-1);
}

rmSync(RESULTS, { recursive: true, force: true });
mkdirSync(RESULTS, { recursive: true });
const [files, notes] = [[], []];

for (const { name, title, needs, flags, note } of DEVICES) {
  if (needs && !isInstalled(needs)) {
    notes.push(`${title} is left out of this report, because ${needs} was not installed.`);
    console.error(`warning: ${notes.at(-1)}`);
    continue;
  }
  const file = join(RESULTS, `${name}.jsonl`);
  // A device that fails vectors belongs in the report. One that cannot be run at all stops the build.
  const summary = svconform(
    ["run", ...flags, "--jobs", String(availableParallelism()), "--results", file],
    [0, 1],
  );
  console.log(`${name}: ${summary}`);
  files.push(file);
  if (note) notes.push(note);
}

const remarks = notes.flatMap((note) => ["--note", note]);
console.log(svconform(["report", ...files, KEPT_RUN, ...remarks, "--out", "out/site"], [0]));
