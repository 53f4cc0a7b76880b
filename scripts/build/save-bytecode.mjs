// Runs the built command with this script's arguments, and saves the bytecode of all that it compiled on the way.
import { renameSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { bytecodeFile, script } from "../../dist/svconform.js";

process.on("exit", () => {
  // V8 takes bytecode only under the flags that it was saved with, and the command has changed these.
  setFlagsFromString("--heap-growing-percent=0");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=920");
  const draft = `${bytecodeFile}.${process.pid}.draft`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, bytecodeFile);
});
