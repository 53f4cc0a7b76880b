import { statSync } from "node:fs";
import {
  findVectorSources,
  formatOf,
  mayHold,
  type PlacedVector,
  ReadAhead,
  readBlocks,
  readVectorFile,
  SeenIds,
  type Selection,
  type SuiteHasher,
  selectionSlips,
  selects,
  type Vector,
} from "@svconform/formats";

const MIB = 1 << 20;
/** This much text stays in memory once read, and the rest is read again for each pass. YAML is slow to read. */
const KEPT_BYTES = { yaml: 32 * MIB, jsonl: 8 * MIB };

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
  private readonly unread: string[];
  private readonly room = { ...KEPT_BYTES };
  /** Whether each file was given room. */
  private readonly given = new Map<string, boolean>();
  private readonly kept = new Map<string, PlacedVector[]>();
  private readonly narrowed = new WeakMap<Selection, string[]>();
  private idsChecked = false;

  constructor(paths: readonly string[]) {
    ({ files: this.files, unread: this.unread } = findVectorSources(paths));
  }

  get fitsInMemory(): boolean {
    return this.files.every((file) => this.hasRoom(file));
  }

  /** About how many vectors there are, without parsing: YAML counts only if it has been read. */
  roughSize(): number {
    const sizeOf = (file: string): number =>
      formatOf(file) === "yaml" ? (this.kept.get(file)?.length ?? 0) : countLines(file) - 1;
    return this.files.reduce((sum, file) => sum + sizeOf(file), 0);
  }

  /** The selected vectors. Only files that may hold one are parsed, unless a `hasher` is to be given the whole suite. */
  *select(selection: Selection, hasher?: SuiteHasher): Generator<Vector> {
    const wanted = selects(selection);
    for (const vector of this.vectorsIn(hasher ? this.files : this.filesFor(selection))) {
      hasher?.add(vector);
      if (wanted(vector)) yield vector;
    }
  }

  /** Lines on what the user may have meant to take and does not: unread files, and what `selectionSlips` finds. */
  slips(selection: Selection): string[] {
    const likeliestFirst = [...new Set([...this.filesFor(selection), ...this.files])];
    const vectors = { [Symbol.iterator]: () => this.vectorsIn(likeliestFirst) };
    return [...this.unread, ...selectionSlips(selection, vectors)];
  }

  [Symbol.iterator](): Generator<Vector> {
    return this.vectorsIn(this.files);
  }

  /** For a run that needs only one pass: it keeps nothing. */
  once(): Generator<Vector> {
    return this.vectorsIn(this.files, () => false);
  }

  private filesFor(selection: Selection): string[] {
    const files = this.narrowed.get(selection) ?? this.files.filter(mayHold(selection));
    this.narrowed.set(selection, files);
    return files;
  }

  private *vectorsIn(files: readonly string[], stays = this.staysAmong(files)): Generator<Vector> {
    const seen = this.idsChecked ? undefined : new SeenIds();
    const isStreamedJson = (file: string): boolean => formatOf(file) === "jsonl" && !stays(file);
    let ahead: ReadAhead | undefined;
    try {
      for (const file of files) {
        if (isStreamedJson(file)) ahead ??= new ReadAhead(files.filter(isStreamedJson));
        for (const { vector, line } of stays(file) ? this.keep(file) : readVectorFile(file, { ahead })) {
          seen?.add(vector.id, { file, line });
          yield vector;
        }
      }
    } finally {
      ahead?.close();
    }
    this.idsChecked ||= files.length === this.files.length;
  }

  /** Which of a pass's files stay in memory. JSON Lines are quick to read again, so they stay only if all of them can. */
  private staysAmong(files: readonly string[]): (file: string) => boolean {
    const allJsonFits = files.every((file) => formatOf(file) === "yaml" || this.hasRoom(file));
    return (file) => (formatOf(file) === "yaml" ? this.hasRoom(file) : allJsonFits || this.kept.has(file));
  }

  /** The first files to be asked about get the room. */
  private hasRoom(file: string): boolean {
    if (!this.given.has(file)) {
      const [format, { size }] = [formatOf(file), statSync(file)];
      const fits = size <= this.room[format];
      if (fits) this.room[format] -= size;
      this.given.set(file, fits);
    }
    return this.given.get(file) === true;
  }

  private keep(file: string): PlacedVector[] {
    const vectors = this.kept.get(file) ?? [...readVectorFile(file)];
    this.kept.set(file, vectors);
    return vectors;
  }
}
