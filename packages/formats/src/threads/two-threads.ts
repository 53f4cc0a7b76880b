// Work in numbered parts that depend on no other, shared with one helper thread. The parts are the same whoever makes them.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

/** What a helper thread finds in its `workerData`. */
export interface Orders<Job> {
  job: Job;
  port: MessagePort;
  count: number;
  lead: number;
  /** Shared between the threads: see `FIRST_FREE` and `FIRST_UNUSED`. */
  marks: Int32Array;
}

/** The first part that neither thread has taken on, and the first that the caller has not yet used. */
const [FIRST_FREE, FIRST_UNUSED] = [0, 1];

export interface Sharing<Job> {
  /** The helper's script, which calls `help`. Only a build has one, so the sources run on one thread. */
  script: URL;
  /** What the helper needs to know. */
  job: Job;
  /** How many parts there are. */
  count: number;
  /** How many parts may be made before they are used, which bounds the memory. */
  lead: number;
}

/** The helper's side: it makes the next free part and sends it, until none is left. */
export function help<Part>({ port, count, lead, marks }: Orders<unknown>, make: (number: number) => Part): void {
  for (let number = Atomics.add(marks, FIRST_FREE, 1); number < count; number = Atomics.add(marks, FIRST_FREE, 1)) {
    for (let unused = 0; number >= unused + lead; unused = Atomics.load(marks, FIRST_UNUSED))
      Atomics.wait(marks, FIRST_UNUSED, unused);
    port.postMessage([number, make(number)]);
  }
}

/**
 * The parts in their order. This thread never waits: if a part is late, it makes a later one, or else that one too.
 * So a helper that dies costs only time, and an error is thrown here, as it would be without a helper.
 */
export function* partsOnTwoThreads<Job, Part>(
  { script, job, count, lead }: Sharing<Job>,
  make: (number: number) => Part,
): Generator<Part> {
  const { port1: inbox, port2: port } = new MessageChannel();
  const marks = new Int32Array(new SharedArrayBuffer(8));
  const orders: Orders<Job> = { job, port, count, lead, marks };
  const helper =
    count > 1 && availableParallelism() > 1 && existsSync(script)
      ? new Worker(script, { workerData: orders, transferList: [port] })
      : undefined;
  helper?.on("error", () => {}).unref();

  function nextMade(wanted: number): [number, Part] {
    const received = receiveMessageOnPort(inbox);
    if (received) return received.message;
    const mayLead = Atomics.load(marks, FIRST_FREE) < wanted + lead;
    const free = mayLead ? Atomics.add(marks, FIRST_FREE, 1) : wanted;
    const number = free < count ? free : wanted;
    return [number, make(number)];
  }

  const early = new Map<number, Part>();
  try {
    for (let wanted = 0; wanted < count; wanted++) {
      while (!early.has(wanted)) {
        const [number, part] = nextMade(wanted);
        if (number >= wanted) early.set(number, part);
      }
      yield early.get(wanted) as Part;
      early.delete(wanted);
      Atomics.store(marks, FIRST_UNUSED, wanted + 1);
      Atomics.notify(marks, FIRST_UNUSED);
    }
  } finally {
    void helper?.terminate();
    inbox.close();
  }
}
