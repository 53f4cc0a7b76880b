import { type ExplainSettings, explain, printTo } from "@svconform/diagnosis";
import type { Command } from "commander";
import { pathsArgument, profileOption, readingOption } from "../options";

export const examples = [
  "svconform explain kernels/rearrange/transpose-3x4 --footprint",
  "svconform explain kernels/rearrange/transpose-3x4 --results results.jsonl",
];

export function define(command: Command): void {
  command
    .argument("<id>", "the vector's id")
    .addArgument(pathsArgument())
    .option("--results <file>", "show the device's answer from this file of run --results")
    .option("--footprint", "list the registers that each instruction may read and write")
    .addOption(profileOption())
    .addOption(readingOption())
    .action((id: string, paths: string[], settings: ExplainSettings) => {
      printTo(process.stdout)(explain(id, paths, settings));
    });
}
