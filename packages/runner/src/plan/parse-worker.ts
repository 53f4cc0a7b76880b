// The entry of the threads that parseInParallel starts. JSON text crosses threads faster than objects do.
import { parentPort, workerData } from "node:worker_threads";
import { parseShare } from "./parse-in-parallel";

parseShare(workerData, (file, contents) => parentPort?.postMessage([file, JSON.stringify(contents)]));
