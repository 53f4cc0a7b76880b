import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { type Image, SIGNATURE, SignatureError, SLOT, stateInSignature } from "@svconform/images";
import type { State } from "@svconform/spec-model";
import { ILLEGAL_INSTRUCTION } from "../imaging/answer";
import { Child } from "../process/child";
import { Connection } from "./connection";
import { Target } from "./target";

const LOOPBACK = "127.0.0.1";
const LOG_TAIL = 4000;
const RETRY_MS = { first: 2, most: 100 } as const;

/** GDB's own numbers, whatever the host's are. */
const SIGNAL = { illegal: 4, trap: 5 } as const;
const SIGNAL_NAMES: Record<number, string> = { 2: "SIGINT", 8: "SIGFPE", 10: "SIGBUS", 11: "SIGSEGV" };

export interface Address {
  host: string;
  port: number;
}

/** Ports that our stubs are about to take. Until they do, the system may offer the same to another job. */
const promisedPorts = new Set<number>();

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return promisedPorts.has(port) ? freePort() : port;
}

/** One connection to a stub, and the stub's process if it is ours. It can be closed at any moment. */
export class Session {
  private readonly closing = new AbortController();
  private child?: Child;
  private target?: Target;
  private console = "";

  async connect(address: Address): Promise<void> {
    await this.attach(await this.open(address));
  }

  /** Starts a stub on a free port of this machine, and waits for it to listen. */
  async launch(argumentsFor: (port: number) => string[]): Promise<void> {
    const port = await freePort();
    promisedPorts.add(port);
    try {
      await this.attach(await this.startStub(argumentsFor(port), { host: LOOPBACK, port }));
    } finally {
      promisedPorts.delete(port);
    }
  }

  /** Loads the image, runs it to its halt, and reads the final state. */
  async run(image: Image): Promise<State> {
    const target = this.target as Target;
    const entry = image.options.loadAddress;
    await target.write(entry, image.bytes);
    // An earlier run of the same image left a signature that would do for this one.
    await target.write(SIGNATURE.address + SLOT.status, Buffer.alloc(SIGNATURE.size - SLOT.status));
    const stop = await target.run(entry, image.haltAddress);
    if (stop.kind === "ended") throw new Error(`the stub's program has ${stop.how}`);
    if (stop.signal === SIGNAL.illegal) throw new SignatureError(ILLEGAL_INSTRUCTION);
    if (stop.signal !== SIGNAL.trap) {
      throw new SignatureError(
        `the core stopped with ${SIGNAL_NAMES[stop.signal] ?? `signal ${stop.signal}`}`,
      );
    }
    return stateInSignature(await target.read(SIGNATURE.address, SIGNATURE.size), image);
  }

  async close(): Promise<void> {
    this.closing.abort();
    if (this.child) await Promise.all([this.target?.kill(), this.child.stop()]);
    else await this.target?.detach();
  }

  log(): string {
    return this.console + (this.child?.log() ?? "");
  }

  private async startStub(words: string[], address: Address): Promise<Socket> {
    this.closing.signal.throwIfAborted();
    this.child = new Child(words);
    this.child.output.resume();
    let ending: string | undefined;
    void this.child.ended.then(({ started, description }) => {
      ending = started ? `the command ${description} before it took a connection` : description;
    });
    for (let delay: number = RETRY_MS.first; ; delay = Math.min(1.5 * delay, RETRY_MS.most)) {
      await sleep(delay, undefined, { signal: this.closing.signal });
      if (ending) throw new Error(ending);
      const socket = await this.open(address).catch(() => undefined);
      if (socket) return socket;
    }
  }

  private async open({ host, port }: Address): Promise<Socket> {
    const socket = connect({ host, port });
    try {
      await once(socket, "connect", { signal: this.closing.signal });
      // While nothing listens, the system may pick the very same port for our end, and connect us to ourselves.
      if (socket.localPort === port && socket.localAddress === socket.remoteAddress)
        throw new Error("ECONNREFUSED");
      return socket;
    } catch (cause) {
      socket.destroy();
      const { code, message } = cause as NodeJS.ErrnoException;
      throw new Error(`no stub answers at ${host}:${port} (${code ?? message})`);
    }
  }

  private attach(socket: Socket): Promise<void> {
    this.target = new Target(new Connection(socket), (text) => {
      this.console = (this.console + text).slice(-LOG_TAIL);
    });
    return this.target.attach();
  }
}
