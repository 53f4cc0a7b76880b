import type { Greeting, Reply, Request } from "@svconform/formats";
import type { Readings } from "@svconform/spec-model";

/** One running instance of the thing under test. It is asked one request at a time. */
export interface Device {
  readonly greeting: Greeting;
  /** Throwing, or running out of time, is an error for this vector: the device is stopped and started anew. */
  ask(request: Request): Reply | Promise<Reply>;
  /** Releases all that the device holds. It may be called while `ask` is still pending. */
  stop?(): void | Promise<void>;
  /** The end of what the device wrote to its standard error, for diagnoses. */
  log?(): string;
}

export interface StartOptions {
  /** The readings that the user asked for, if any. A device that can follow either should follow these. */
  readings?: Readings;
}

/** Starts devices: one for each job, and another after each crash. Throwing means that it cannot start. */
export interface Adapter {
  start(options: StartOptions): Device | Promise<Device>;
  /** Releases what the devices shared, such as a compiled simulation, once the run is over. */
  close?(): void | Promise<void>;
}
