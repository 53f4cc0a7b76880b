// The second thread of `generate`.
import { workerData } from "node:worker_threads";
import type { Briefing } from "@svconform/formats";
import { type Job, partsOf } from "./parts";
import { help } from "./two-threads";

const { data, port }: Briefing<{ job: Job; marks: Int32Array }> = workerData;
help(partsOf(data.job), data.marks, port);
