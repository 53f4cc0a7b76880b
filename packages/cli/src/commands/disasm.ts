import { readWords } from "@svconform/formats";
import { disassemble } from "@svconform/spec-model";
import type { Command } from "commander";
import { inputArgument } from "../options";
import { printLines } from "../print";

export const examples = ["echo 0x58600399 | svconform disasm", "svconform disasm kernel.hex"];

export function define(command: Command): void {
  command
    .description("Print 0x words as assembly, one instruction a line. An unknown word is printed as .long.")
    .addArgument(inputArgument("32-bit words"))
    .action((file: string) => printLines(disassemble(readWords(file))));
}
