import { HelperThread } from "../helper-thread";
import { type Line, readLines } from "../text/read";
import type { Amendments } from "./amendments";

/** A line, with its amendments if the helper has found it to be a good vector. */
export interface CheckedLine extends Line {
  amendments?: Amendments;
}

/** Some lines of one file, and the error that ended its reading after them, if one did. */
interface Batch {
  file: string;
  lines: CheckedLine[];
  error?: unknown;
}

const BATCH_CHARACTERS = 1 << 17;
const BATCHES_AHEAD = 16;

function* batchesOf(files: readonly string[]): Generator<Batch> {
  for (const file of files) {
    let [batch, characters]: [Batch, number] = [{ file, lines: [] }, 0];
    try {
      for (const { text, line } of readLines(file)) {
        batch.lines.push({ text, line, amendments: undefined });
        characters += text.length + 1;
        if (characters < BATCH_CHARACTERS) continue;
        yield batch;
        [batch, characters] = [{ file, lines: [] }, 0];
      }
    } catch (error) {
      batch.error = error;
    }
    yield batch;
  }
}

/**
 * Reads JSON Lines files a little ahead of their use, and has a second thread check the vectors meanwhile. Checking,
 * which assembles each program, is a third of a run on a quick device. A line that is late or bad comes unchecked.
 */
export class ReadAhead {
  private readonly source: Generator<Batch>;
  private readonly queue: Batch[] = [];
  /** The number of the first batch in the queue. The helper sees it too. */
  private readonly reached = new Int32Array(new SharedArrayBuffer(4));
  private readonly helper = HelperThread.start<[number, (Amendments | undefined)[]]>(
    "read-helper",
    this.reached,
  );

  constructor(files: readonly string[]) {
    this.source = batchesOf(files);
  }

  /** The lines of the next of the files. */
  *linesOf(file: string): Generator<CheckedLine> {
    for (this.catchUp(); this.queue[0]?.file === file; this.catchUp()) {
      const { lines, error } = this.queue[0];
      yield* lines;
      if (error) throw error;
      this.queue.shift();
      Atomics.add(this.reached, 0, 1);
    }
  }

  close(): void {
    this.helper?.stop();
    this.source.return(undefined);
  }

  private catchUp(): void {
    const { queue, helper, reached } = this;
    while (queue.length < BATCHES_AHEAD) {
      const { done, value } = this.source.next();
      if (done) break;
      helper?.send([reached[0] + queue.length, value.lines.map(({ text }) => text)]);
      queue.push(value);
    }
    for (let reply = helper?.receive(); reply; reply = helper?.receive()) {
      const [number, all] = reply;
      for (const [at, line] of queue[number - reached[0]]?.lines.entries() ?? []) line.amendments = all[at];
    }
  }
}
