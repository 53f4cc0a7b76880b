import { quoted } from "@svconform/formats";
import { Child, type ChildOptions } from "./child";

/** The most that a program may print between one line of ours and the next. */
const FLOOD_LIMIT = 4 * 1024 * 1024;
const EXIT_PATIENCE_MS = 2000;

interface Reader {
  resolve(line: string): void;
  reject(cause: Error): void;
}

/** A conversation in lines with a child process. Blank lines are dropped and the others trimmed. */
export class LineProcess {
  private readonly child: Child;
  private lines: string[] = [];
  private nextLine = 0;
  private unfinishedLine = "";
  private printedSinceSend = 0;
  private reader: Reader | undefined;
  private failure: Error | undefined;

  constructor(argv: readonly string[], options?: ChildOptions) {
    this.child = new Child(argv, options);
    this.child.output.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    void this.child.ended.then(({ started, description }) => {
      const partial =
        this.unfinishedLine.trim() && ` in the middle of a line: ${quoted(this.unfinishedLine)}`;
      this.fail(started ? `the device ${description}${partial}` : description);
    });
  }

  send(line: string): void {
    this.printedSinceSend = 0;
    this.child.input.write(`${line}\n`);
  }

  /** Rejects if the program ends or floods first. It waits for ever: the runner times each request. */
  readLine(): Promise<string> {
    const line = this.takeLine();
    if (line !== undefined) return Promise.resolve(line);
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.reader = { resolve, reject };
    });
  }

  /** The next line, if it has arrived already. */
  takeLine(): string | undefined {
    if (this.nextLine === this.lines.length) return undefined;
    const line = this.lines[this.nextLine++];
    if (this.nextLine === this.lines.length) [this.lines, this.nextLine] = [[], 0];
    return line;
  }

  /** The end of its standard error. */
  log(): string {
    return this.child.log();
  }

  /** An idle program gets time to see the end of its input; one that owes us a line does not. */
  stop(): Promise<void> {
    return this.child.stop(this.reader || this.failure ? 0 : EXIT_PATIENCE_MS);
  }

  private receive(text: string): void {
    this.printedSinceSend += text.length;
    if (this.printedSinceSend > FLOOD_LIMIT) {
      this.child.output.destroy();
      this.fail(`the device flooded its output: more than ${FLOOD_LIMIT >> 20} MiB for one request`);
      return;
    }
    const pieces = text.split("\n");
    pieces[0] = this.unfinishedLine + pieces[0];
    this.unfinishedLine = pieces.pop() as string;
    for (const piece of pieces) {
      // This also drops a byte-order mark and the CR of CRLF.
      const line = piece.trim();
      if (line) this.lines.push(line);
    }
    const line = this.reader && this.takeLine();
    if (line) this.takeReader()?.resolve(line);
  }

  private fail(cause: string): void {
    this.failure ??= new Error(cause);
    this.takeReader()?.reject(this.failure);
  }

  private takeReader(): Reader | undefined {
    const { reader } = this;
    this.reader = undefined;
    return reader;
  }
}
