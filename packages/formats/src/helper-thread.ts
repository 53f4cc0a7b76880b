import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import {
  MessageChannel,
  type MessagePort,
  type ResourceLimits,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";

/** What a helper thread finds in its `workerData`. */
export interface Briefing<Data> {
  data: Data;
  port: MessagePort;
}

/** A second thread that is never waited for. Its owner does whatever work is late, so one that dies costs only time. */
export class HelperThread<Reply> {
  private readonly port: MessagePort;
  private readonly worker: Worker;

  /** `name` is its script in dist/. There is no helper on one core, nor when the sources run without a build. */
  static start<Reply>(
    name: string,
    data: unknown,
    resourceLimits?: ResourceLimits,
  ): HelperThread<Reply> | undefined {
    const script = new URL(`./${name}.js`, import.meta.url);
    return availableParallelism() > 1 && existsSync(script)
      ? new HelperThread(script, data, resourceLimits)
      : undefined;
  }

  private constructor(script: URL, data: unknown, resourceLimits?: ResourceLimits) {
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(script, {
      workerData: { data, port },
      transferList: [port],
      execArgv: [],
      resourceLimits,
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
