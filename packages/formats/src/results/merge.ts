import { InputError } from "../input-error";
import { quoted } from "../text/printable";
import { readResults } from "./read";
import { countVerdicts, type Results, type Shard } from "./results";
import { howForeign } from "./same-run";

const MISSING_SHOWN = 20;

interface ShardFile extends Results {
  file: string;
  shard: Shard;
}

function requireEachOnce(parts: ShardFile[]): void {
  const { count } = parts[0].shard;
  const files = new Map<number, string>();
  for (const { file, shard } of parts) {
    const earlier = files.get(shard.index);
    if (earlier)
      throw new InputError(`shard ${shard.index}/${count} is repeated: ${earlier} has it too`, { file });
    files.set(shard.index, file);
  }
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !files.has(index));
  if (missing.length === 0) return;
  const list = missing.slice(0, MISSING_SHOWN).map((index) => `${index}/${count}`);
  const more = missing.length > MISSING_SHOWN ? ` and ${missing.length - MISSING_SHOWN} more` : "";
  const what = missing.length === 1 ? `shard ${list} is` : `shards ${list.join(", ")}${more} are`;
  throw new InputError(`${what} missing from the run on ${quoted(parts[0].header.device.name)}`);
}

function mergeShards(parts: ShardFile[]): Results {
  const [first] = parts;
  for (const { file, header, shard } of parts) {
    const foreign = howForeign(header, first.header);
    if (!foreign) continue;
    throw new InputError(
      `shard ${shard.index}/${shard.count} does not go with ${first.file}: it is from ${foreign}`,
      { file },
    );
  }
  requireEachOnce(parts);
  const results = parts.toSorted((a, b) => a.shard.index - b.shard.index).flatMap((part) => part.results);
  const { shard: _, ...header } = first.header;
  const distinct = new Set(results.map(({ id }) => id)).size;
  if (distinct !== results.length || distinct !== header.selection.size) {
    throw new InputError(
      `the shards have ${results.length} results for ${distinct} of ${header.selection.size} vectors; ` +
        "run them all with one version of svconform",
    );
  }
  return { header, results, counts: countVerdicts(results) };
}

/**
 * The runs in some results files, with the shards of each run merged into one.
 * A shard that is unfinished, missing, repeated or from another run is an InputError that names the cause.
 */
export function readRuns(files: readonly string[]): Results[] {
  const runs: (Results | ShardFile[])[] = [];
  for (const file of files) {
    const run = readResults(file);
    const { shard } = run.header;
    const siblings = runs.filter(Array.isArray).find(([{ header }]) => !howForeign(run.header, header));
    if (!shard) runs.push(run);
    else if (siblings) siblings.push({ ...run, file, shard });
    else runs.push([{ ...run, file, shard }]);
  }
  // Shards that make no whole run were probably meant to go together: say why they do not.
  const incomplete: ShardFile[][] = runs
    .filter(Array.isArray)
    .filter((parts) => parts.length < parts[0].shard.count);
  if (incomplete.length > 0) mergeShards(incomplete.sort((a, b) => b.length - a.length).flat());
  return runs.map((run) => (Array.isArray(run) ? mergeShards(run) : run));
}
