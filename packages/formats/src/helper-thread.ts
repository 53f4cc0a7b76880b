import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";

/** What a helper thread finds in its `workerData`. */
export interface Briefing<Data> {
  data: Data;
  port: MessagePort;
}

/** Half the usual. A helper keeps little, and a large job needs the memory. */
const YOUNG_MEGABYTES = 24;

/** A second thread that is never waited for. Its owner does whatever work is late, so one that dies costs only time. */
export class HelperThread<Reply> {
  private readonly port: MessagePort;
  private readonly worker: Worker;

  /** `name` is its script in dist/. There is no helper on one core, nor when the sources run without a build. */
  static start<Reply>(name: string, data: unknown): HelperThread<Reply> | undefined {
    const script = new URL(`./${name}.js`, import.meta.url);
    return availableParallelism() > 1 && existsSync(script) ? new HelperThread(script, data) : undefined;
  }

  private constructor(script: URL, data: unknown) {
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(script, {
      workerData: { data, port },
      transferList: [port],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    this.worker.on("error", () => {}).unref();
  }

  send(message: unknown): void {
    this.port.postMessage(message);
  }

  /** The next reply, if one has come. */
  receive(): Reply | undefined {
    return receiveMessageOnPort(this.port)?.message;
  }

  stop(): void {
    void this.worker.terminate();
    this.port.close();
  }
}
