export * from "./input-error";
export * from "./protocol";
export * from "./shipped";
export * from "./vector";
