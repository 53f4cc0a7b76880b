export * from "./export";
export * from "./files";
export { Inexpressible } from "./harness/program";
export * from "./image";
export * from "./options";
export * from "./settings";
export { SIGNATURE, SLOT } from "./signature/layout";
export * from "./signature/read";
