// The second thread of `ReadAhead`.
import { workerData } from "node:worker_threads";
import type { Briefing } from "../helper-thread";
import { amendmentsTo } from "./amendments";

const { data: reached, port }: Briefing<Int32Array> = workerData;
port.on("message", ([number, texts]: [number, string[]]) => {
  // The reader would be at the very next batch before it was checked.
  if (number > Atomics.load(reached, 0) + 1) port.postMessage([number, texts.map(amendmentsTo)]);
});
