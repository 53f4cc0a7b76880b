// Starts the bundled command from the bytecode that the build saved. Compiling it would be a third of a small run.
import { createRequire } from "node:module";

// Given by the build. A name holds a hash of the content, so no bytecode can be taken for another bundle's.
declare const COMMAND_BUNDLE: string;
declare const RUN_BUNDLE: string;

// An `import` of one of Node's modules would load every part of it.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = load("node:fs");
const { fileURLToPath }: typeof import("node:url") = load("node:url");
const { Script }: typeof import("node:vm") = load("node:vm");

/** What the build needs in order to save the bytecode. */
export interface Launched {
  script: InstanceType<typeof Script>;
  /** Where the bytecode for this Node is, if the build ran on it. Without it, the bundle is compiled as usual. */
  bytecodeFile: string;
}

/** Has main.ts carry out these command lines, each given as its words. */
export function launch(...commandLines: string[][]): Launched {
  const bundle = commandLines.every(([name]) => name === "run") ? RUN_BUNDLE : COMMAND_BUNDLE;
  const filename = fileURLToPath(new URL(bundle, import.meta.url));
  const bytecodeFile = `${filename}.${process.version}-${process.arch}.bytecode`;
  const script = new Script(readFileSync(filename, "utf8"), {
    filename,
    cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
  });
  script.runInThisContext()(load, import.meta.url, commandLines);
  return { script, bytecodeFile };
}
