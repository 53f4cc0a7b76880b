export * from "./adapter";
export * from "./compare/differences";
export type { MemoryDifference } from "./compare/memory";
export { type Outcome, requestOf } from "./judge";
export * from "./run-suite";
export * from "./start-error";
export * from "./supervised-device";
export * from "./time-limit";
export { type Explainer, plainLines } from "./transcript";
