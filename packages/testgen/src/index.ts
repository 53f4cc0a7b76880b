export * from "./coverage/measure";
export * from "./coverage/summary";
export * from "./draft";
export * from "./random";
export * from "./realize";
export * from "./suite/generate";
