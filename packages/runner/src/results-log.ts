import {
  type Counts,
  InputError,
  type Result,
  type ResultsHeader,
  ResultsWriter,
  type Vector,
} from "@svconform/formats";

/**
 * The results file of a run in progress. Results are written as they come, so that a kill loses none,
 * and put into the suite's order at the end, so that jobs and interruptions leave no trace.
 */
export class ResultsLog {
  private readonly writer: ResultsWriter;
  /** For each result in the file, its vector's place in the plan. */
  private readonly places: number[] = [];
  private readonly placeOfTurn: number[] = [];
  /** For each id that an earlier run finished, its place in the file. */
  private readonly finished = new Map<string, number>();

  /** With `carryOver`, the results already in the file pass through it and are kept. */
  constructor(
    private readonly file: string,
    header: ResultsHeader,
    carryOver?: (earlier: Result) => Result,
  ) {
    if (!carryOver) this.writer = ResultsWriter.create(file, header);
    else {
      this.writer = ResultsWriter.resume(file, header, (earlier) => {
        this.finished.set(earlier.id, this.places.push(-1) - 1);
        return carryOver(earlier);
      });
    }
  }

  /** The planned vectors that have no result yet. */
  *remaining(planned: Iterable<Vector>): Generator<Vector> {
    let place = 0;
    for (const vector of planned) {
      const inFile = this.finished.get(vector.id);
      if (inFile === undefined) {
        this.placeOfTurn.push(place++);
        yield vector;
      } else {
        this.places[inFile] = place++;
        this.finished.delete(vector.id);
      }
    }
    for (const id of this.finished.keys()) {
      throw new InputError(`it has a result for ${id}, which is not part of this run`, { file: this.file });
    }
  }

  record(result: Result, turn: number): void {
    this.places.push(this.placeOfTurn[turn]);
    this.writer.write(result);
  }

  flush(): void {
    this.writer.flush();
  }

  finish(counts: Counts): void {
    this.writer.finish(counts, this.places);
  }

  /** Leaves the file without its closing line, unless `finish` came first. */
  close(): void {
    this.writer.close();
  }
}
