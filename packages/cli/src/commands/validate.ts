import { validateVectors } from "@svconform/formats";
import type { Command } from "commander";
import { reportFailure } from "../failure";
import { counted, printLines, warn } from "../print";

export const examples = ["svconform validate my-vectors.yaml", "svconform validate out/vectors"];

export function define(command: Command): void {
  command
    .description(
      "Check vector files without running them, and compare a generated folder with its manifest. " +
        "Exits with 2 if a file is wrong, and with 1 if a folder only differs from its manifest.",
    )
    .argument("<path...>", "vector files or folders")
    .action((paths: string[]) => {
      const { files, vectors, errors, differences } = validateVectors(paths);
      for (const difference of differences) warn(difference);
      if (differences.length > 0) process.exitCode = 1;
      for (const error of errors) process.exitCode = reportFailure(error);
      const verdict = errors.length > 0 ? counted(errors.length, "error") : counted(vectors, "valid vector");
      printLines([`${verdict} in ${counted(files, "file")}`]);
    });
}
