// Runs the built command with this script's arguments, and saves the bytecode of all that it compiled on the way.
import { renameSync, writeFileSync } from "node:fs";
import v8 from "node:v8";

// V8 takes bytecode only under the flags that it was saved with, so the command must not change them.
v8.setFlagsFromString = () => {};
const { bytecodeFile, script } = await import("../../dist/svconform.js");

process.on("exit", () => {
  const draft = `${bytecodeFile}.${process.pid}.draft`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, bytecodeFile);
});
