// The entry of the threads that parseInParallel starts. JSON text crosses threads faster than objects do.
import { parentPort, workerData } from "node:worker_threads";
import { parseShare } from "./parse-in-parallel";

for (const [file, contents] of parseShare(workerData)) {
  parentPort?.postMessage([file, JSON.stringify(contents)]);
}
