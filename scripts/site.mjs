// Builds the project's own site in out/site: runs each device whose tools are here, and says what it left out.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const RESULTS = "out/site-results";
const KEPT_RUN = "results/isacaller";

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

/** The kept files, unpacked. */
function keptRun() {
  const names = existsSync(KEPT_RUN)
    ? readdirSync(KEPT_RUN).filter((name) => /\.jsonl(\.gz)?$/.test(name))
    : [];
  return names.map((name) => {
    if (!name.endsWith(".gz")) return join(KEPT_RUN, name);
    const unpacked = join(RESULTS, `isacaller-${name.slice(0, -".gz".length)}`);
    writeFileSync(unpacked, gunzipSync(readFileSync(join(KEPT_RUN, name))));
    return unpacked;
  });
}

rmSync(RESULTS, { recursive: true, force: true });
mkdirSync(RESULTS, { recursive: true });
const [files, notes] = [[], []];

function leaveOut(sentence) {
  console.error(`warning: ${sentence}`);
  notes.push(sentence);
}

for (const { name, title, needs, flags, note } of DEVICES) {
  if (needs && !isInstalled(needs)) {
    leaveOut(`${title} is left out of this report, because ${needs} was not installed.`);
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

const kept = keptRun();
if (kept.length === 0) leaveOut(`ISACaller is left out of this report, because ${KEPT_RUN} has no results.`);
console.log(
  svconform(
    ["report", ...files, ...kept, ...notes.flatMap((note) => ["--note", note]), "--out", "out/site"],
    [0],
  ),
);
