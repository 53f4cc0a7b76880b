import { assembleFile } from "@svconform/formats";
import { hexWord } from "@svconform/spec-model";
import type { Command } from "commander";
import { inputArgument } from "../options";
import { printLines } from "../print";

export const examples = ["echo 'svshape 4,1,1,7,0' | svconform asm", "svconform asm kernel.s > kernel.hex"];

export function define(command: Command): void {
  command
    .description("Assemble Libre-SOC's syntax, and print one 0x word a line.")
    .addArgument(inputArgument("assembly text"))
    .action((file: string) => printLines(assembleFile(file).map(hexWord)));
}
