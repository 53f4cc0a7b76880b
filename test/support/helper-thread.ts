import { once } from "node:events";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { projectRoot } from "./cli";

/** The first reply of a built helper thread. A command does without one that fails, so only its speed would show that. */
export async function firstReply(name, data, ...messages) {
  const { port1: inbox, port2: port } = new MessageChannel();
  const helper = new Worker(join(projectRoot, "dist", `${name}.js`), {
    workerData: { data, port },
    transferList: [port],
  });
  helper.on("error", (error) => inbox.emit("error", error));
  try {
    for (const message of messages) inbox.postMessage(message);
    return (await once(inbox, "message"))[0];
  } finally {
    await helper.terminate();
    inbox.close();
  }
}
