import { createRequire } from "node:module";
import { resolve } from "node:path";

/** The entry of the package that depends on Ajv and yaml. */
export const FORMATS = resolve("packages/formats/src/index.ts");
export const requireFromFormats = createRequire(FORMATS);
