import type { Command } from "commander";

export const examples = ["svconform validate my-vectors.yaml"];

export function define(command: Command): void {
  command.argument("<path...>", "vector files or folders");
}
