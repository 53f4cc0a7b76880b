import { Command } from "commander";
import { description, version } from "../../../package.json";
import { COMMANDS } from "./command-table";

const examplesText = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`;

/** With memory to spare, V8 lets the heap reach four times what is live. A farm's jobs have none to spare. */
async function keepHeapSmall(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--heap-growing-percent=75");
}

/** The command line, with every command listed and those that are `wanted` defined in full. */
export async function createProgram(wanted: readonly string[]): Promise<Command> {
  const program = new Command("svconform")
    .description(description)
    .version(version)
    .exitOverride()
    .hook("preAction", keepHeapSmall)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", examplesText(["svconform run --only 'matrix/*'", "svconform run --help"]));

  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program
      .command(name)
      .summary(summary)
      .description(`${summary.charAt(0).toUpperCase()}${summary.slice(1)}.`);
    if (!wanted.includes(name)) continue;
    const { define, examples } = await load();
    define(command);
    command.addHelpText("after", examplesText(examples));
  }
  return program;
}
