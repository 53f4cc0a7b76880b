import { statSync } from "node:fs";
import {
  formatOf,
  listVectorFiles,
  type PlacedVector,
  readBlocks,
  readVectorFile,
  SeenIds,
  type Vector,
} from "@svconform/formats";
import { parseInParallel } from "./parse-in-parallel";

const MIB = 1 << 20;
/** YAML is slow to parse, so this much of it is kept in memory once read. JSON Lines is read again for each pass. */
const KEPT_YAML_BYTES = 32 * MIB;
const LARGE_JSON_BYTES = 4 * MIB;

function countLines(file: string): number {
  let count = 0;
  for (const block of readBlocks(file)) {
    for (let at = block.indexOf(0x0a); at >= 0; at = block.indexOf(0x0a, at + 1)) count++;
  }
  return count;
}

/** The vectors in some files and folders, which can be gone through any number of times in bounded memory. */
export class Suite implements Iterable<Vector> {
  private readonly files: string[];
  private readonly toKeep = new Set<string>();
  private kept = new Map<string, PlacedVector[]>();
  private jsonBytes = 0;
  private idsChecked = false;

  constructor(paths: readonly string[]) {
    this.files = listVectorFiles(paths);
    let room = KEPT_YAML_BYTES;
    for (const file of this.files) {
      const { size } = statSync(file);
      if (formatOf(file) !== "yaml") this.jsonBytes += size;
      else if (size <= room) {
        room -= size;
        this.toKeep.add(file);
      }
    }
  }

  /** A second pass would take a while. */
  get isLarge(): boolean {
    return this.jsonBytes > LARGE_JSON_BYTES;
  }

  /** About how many vectors there are, without parsing: YAML counts only if it has been read. */
  roughSize(): number {
    const sizeOf = (file: string): number =>
      formatOf(file) === "yaml" ? (this.kept.get(file)?.length ?? 0) : countLines(file) - 1;
    return this.files.reduce((sum, file) => sum + sizeOf(file), 0);
  }

  /** Parsing YAML takes longer than anything else in a run on a quick device, so threads share it. */
  async readAhead(threads: number): Promise<void> {
    this.kept = await parseInParallel([...this.toKeep], threads);
  }

  *[Symbol.iterator](): Generator<Vector> {
    const seen = this.idsChecked ? undefined : new SeenIds();
    for (const file of this.files) {
      for (const { vector, line } of this.read(file)) {
        seen?.add(vector.id, { file, line });
        yield vector;
      }
    }
    this.idsChecked = true;
  }

  private read(file: string): Iterable<PlacedVector> {
    if (this.toKeep.has(file) && !this.kept.has(file)) this.kept.set(file, [...readVectorFile(file)]);
    return this.kept.get(file) ?? readVectorFile(file);
  }
}
