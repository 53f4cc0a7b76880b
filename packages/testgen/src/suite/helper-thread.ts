// The second thread of `generate`. The build makes it dist/generate-helper.js.
import { workerData } from "node:worker_threads";
import { help, type Orders } from "@svconform/formats";
import { type Job, partsOf } from "./parts";

const orders: Orders<Job> = workerData;
help(orders, partsOf(orders.job).make);
