// The public interface. Whatever is added here must be kept: see docs/library.md.
export { modelAdapter } from "@svconform/adapters";
export {
  type Greeting,
  InputError,
  type ProgramRequest,
  type ProgramVector,
  type Reply,
  type Request,
  type Result,
  readVectors,
  type ScheduleRequest,
  type ScheduleVector,
  type Vector,
} from "@svconform/formats";
export type { Adapter, Device, StartOptions } from "@svconform/runner";
export {
  AssemblyError,
  assemble,
  disassemble,
  type Profile,
  type Readings,
  type Refused,
  type State,
} from "@svconform/spec-model";
export * from "./in-process-runner";
export * from "./model";
export { readingsOf } from "./readings";
export type { TracedAccess, TracedInstruction, TracedStep } from "./trace";
