import { validateVectors } from "@svconform/formats";
import type { Command } from "commander";
import { reportFailure } from "../failure";
import { counted, printLines, warn } from "../print";

export const examples = ["svconform validate my-vectors.yaml", "svconform validate out/vectors"];

export function define(command: Command): void {
  command
    .description(
      "Check vector files without running them. Warn of files that differ from their folder's manifest.",
    )
    .argument("<path...>", "vector files or folders")
    .action((paths: string[]) => {
      const { files, vectors, errors, warnings } = validateVectors(paths);
      for (const warning of warnings) warn(warning);
      for (const error of errors) process.exitCode = reportFailure(error);
      const verdict = errors.length > 0 ? counted(errors.length, "error") : counted(vectors, "valid vector");
      printLines([`${verdict} in ${counted(files, "file")}`]);
    });
}
