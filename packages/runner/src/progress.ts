import type { Tally } from "./run-plan";

const BAR_WIDTH = 24;
const REDRAW_MS = 200;
/** Off a terminal, lines come after 2 s and then ever less often, up to once a minute. */
const FIRST_LINE_MS = 2000;
const RAREST_LINE_MS = 60_000;

export interface ProgressStream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A bar on a terminal and plain lines elsewhere. A short run shows nothing. */
export class Progress {
  private timer: NodeJS.Timeout | undefined;
  private startedAt = 0;
  private drawn = false;
  private total = 0;

  constructor(
    private readonly stream: ProgressStream,
    private readonly tally: Tally,
    /** Asked once, when there is first something to show. */
    private readonly count: () => number,
  ) {}

  start(): void {
    this.startedAt = Date.now();
    this.showAfter(this.stream.isTTY ? REDRAW_MS : FIRST_LINE_MS);
  }

  /** Takes the bar away until its next drawing, so that other text can be printed. */
  clear(): void {
    if (this.drawn) this.stream.write("\r\x1b[K");
    this.drawn = false;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.clear();
  }

  private showAfter(delay: number): void {
    const show = (): void => {
      this.total = Math.max(this.total || this.count(), this.tally.done, 1);
      if (this.stream.isTTY) this.drawBar();
      else this.stream.write(`${this.text()}\n`);
      this.showAfter(this.stream.isTTY ? delay : Math.min(2 * delay, RAREST_LINE_MS));
    };
    this.timer = setTimeout(show, delay).unref();
  }

  private drawBar(): void {
    const filled = Math.floor((BAR_WIDTH * this.tally.done) / this.total);
    const bar = `[${"#".repeat(filled).padEnd(BAR_WIDTH, "-")}] `;
    this.stream.write(`\r${`${bar}${this.text()}`.slice(0, (this.stream.columns || 80) - 1)}\x1b[K`);
    this.drawn = true;
  }

  private text(): string {
    const { done, resumed, counts } = this.tally;
    const trouble = `${counts.fail} failed, ${counts.error} errors`;
    const secondsEach = (Date.now() - this.startedAt) / 1000 / (done - resumed);
    const left = done > resumed ? `, ${duration(secondsEach * (this.total - done))} left` : "";
    return `${done}/${this.total}${left}, ${trouble}`;
  }
}
