import { statSync } from "node:fs";
import { listVectorFiles, type PlacedVector, readVectorFile, SeenIds, type Vector } from "@svconform/formats";
import { parseInParallel } from "./parse-in-parallel";

/** Files are kept in memory once read, up to this many bytes of text. The rest are read again for each pass. */
const KEPT_BYTES = 32 * 1024 * 1024;

/** The vectors in some files and folders, which can be gone through any number of times in bounded memory. */
export class Suite implements Iterable<Vector> {
  private readonly files: string[];
  private readonly small = new Set<string>();
  private kept = new Map<string, PlacedVector[]>();
  private idsChecked = false;

  constructor(paths: readonly string[]) {
    this.files = listVectorFiles(paths);
    let room = KEPT_BYTES;
    for (const file of this.files) {
      const { size } = statSync(file);
      if (size > room) continue;
      room -= size;
      this.small.add(file);
    }
  }

  get fitsInMemory(): boolean {
    return this.files.every((file) => this.small.has(file));
  }

  /** Parsing YAML takes longer than anything else in a run on a quick device, so threads share it. */
  async readAhead(threads: number): Promise<void> {
    this.kept = await parseInParallel([...this.small], threads);
  }

  *[Symbol.iterator](): Generator<Vector> {
    const seen = this.idsChecked ? undefined : new SeenIds();
    for (const file of this.files) {
      if (this.small.has(file) && !this.kept.has(file)) this.kept.set(file, [...readVectorFile(file)]);
      for (const { vector, line } of this.kept.get(file) ?? readVectorFile(file)) {
        seen?.add(vector.id, { file, line });
        yield vector;
      }
    }
    this.idsChecked = true;
  }
}
