import type { Socket } from "node:net";
import { framed, INTERRUPT, PacketParser, ProtocolError, type Received } from "./packets";

const MOST_ATTEMPTS = 5;
const MOST_UNREAD = 100_000;
const CLOSING_MS = 500;

/** Packets to and from a stub, acknowledged and sent again as needed. The runner bounds how long they take. */
export class Connection {
  private readonly parser = new PacketParser();
  private readonly unread: Received[] = [];
  private failure?: Error;
  private wake?: () => void;

  constructor(private readonly socket: Socket) {
    socket.setNoDelay(true).setEncoding("latin1");
    socket.on("data", (text: string) => this.take(text));
    socket.on("error", (error) =>
      this.fail(new Error(`the connection to the stub was lost (${error.message})`)),
    );
    socket.on("close", () => this.fail(new Error("the connection to the stub was lost")));
    // As GDB does, in case the stub waits for an acknowledgement from an earlier session.
    this.write("+");
  }

  async request(data: string): Promise<string> {
    await this.send(data);
    return this.receive();
  }

  async receive(): Promise<string> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; ) {
      const received = await this.next();
      if (received.kind === "packet") {
        this.write("+");
        return received.data;
      }
      if (received.kind === "corrupt") {
        this.write("-");
        attempt++;
      }
    }
    throw new ProtocolError(`the stub's reply had a wrong checksum ${MOST_ATTEMPTS} times`);
  }

  /** Sends a packet that has no reply. */
  post(data: string): void {
    this.write(framed(data));
  }

  /** Asks a running target to stop. The stub answers with a stop reply. */
  interrupt(): void {
    this.write(INTERRUPT);
  }

  /** Lets what was written go out first, but does not wait on a stub that is stuck. */
  async close(): Promise<void> {
    if (this.socket.closed) return;
    const closed = new Promise((resolve) => this.socket.once("close", resolve));
    const timer = setTimeout(() => this.socket.destroy(), CLOSING_MS);
    this.socket.end();
    await closed;
    clearTimeout(timer);
  }

  private async send(data: string): Promise<void> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      this.write(framed(data));
      for (let { kind } = await this.next(); kind !== "nak"; { kind } = await this.next()) {
        if (kind === "ack") return;
        // A packet that comes before the acknowledgement answers something older.
        this.write("+");
      }
    }
    throw new ProtocolError(`the stub refused a packet's checksum ${MOST_ATTEMPTS} times`);
  }

  private async next(): Promise<Received> {
    for (;;) {
      const received = this.unread.shift();
      if (received) return received;
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  private take(text: string): void {
    try {
      for (const received of this.parser.push(text)) this.unread.push(received);
      if (this.unread.length > MOST_UNREAD) throw new ProtocolError("the stub floods the connection");
      this.wake?.();
    } catch (error) {
      this.fail(error as Error);
      this.socket.destroy();
    }
  }

  private write(text: string): void {
    if (this.socket.writable) this.socket.write(text, "latin1");
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.wake?.();
  }
}
