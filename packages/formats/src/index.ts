export * from "./input-error";
export * from "./protocol";
export * from "./shipped";
export * from "./text/glob";
export * from "./text/printable";
export * from "./text/suggest";
export * from "./vector";
