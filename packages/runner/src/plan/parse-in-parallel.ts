import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type PlacedVector, readVectorFile, shippedPath } from "@svconform/formats";

/** Below this, starting a thread costs more than it saves. */
const BYTES_PER_THREAD = 256 * 1024;

export interface Workload {
  files: string[];
  /** One shared counter: the place in `files` of the next that no thread has taken. */
  next: Int32Array;
}

/** Takes files until none is left. A bad file is left out, for the caller to meet in its turn. */
export function* parseShare({ files, next }: Workload): Generator<[string, PlacedVector[]]> {
  for (let place = Atomics.add(next, 0, 1); place < files.length; place = Atomics.add(next, 0, 1)) {
    try {
      yield [files[place], [...readVectorFile(files[place])]];
    } catch {
      Atomics.store(next, 0, files.length);
    }
  }
}

/** Reads as many of the files as threads can help with. The caller reads whichever are missing. */
export async function parseInParallel(files: string[], jobs: number): Promise<Map<string, PlacedVector[]>> {
  const parsed = new Map<string, PlacedVector[]>();
  const sized = files.map((file) => ({ file, size: statSync(file).size }));
  const bytes = sized.reduce((sum, { size }) => sum + size, 0);
  const threads = Math.min(jobs, availableParallelism(), sized.length, Math.floor(bytes / BYTES_PER_THREAD));
  if (threads < 2) return parsed;

  const workload: Workload = {
    files: sized.sort((a, b) => b.size - a.size).map(({ file }) => file),
    next: new Int32Array(new SharedArrayBuffer(4)),
  };
  const helpers = Array.from({ length: threads - 1 }, () => {
    const worker = new Worker(shippedPath("dist", "parse-worker.js"), { workerData: workload });
    worker.on("message", ([file, json]: string[]) => parsed.set(file, JSON.parse(json)));
    return new Promise((resolve, reject) => worker.on("exit", resolve).on("error", reject));
  });
  async function parseHere(): Promise<void> {
    for (const [file, contents] of parseShare(workload)) {
      parsed.set(file, contents);
      // Takes in what the threads have sent while they are still busy, and not after.
      await nextTurn();
    }
  }
  await Promise.all([...helpers, parseHere()]);
  return parsed;
}
