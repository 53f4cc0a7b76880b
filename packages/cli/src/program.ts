import { Command } from "commander";
import { description, version } from "../../../package.json";
import { COMMANDS } from "./command-table";
import { tuneV8 } from "./v8-flags";

const examplesText = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`;

/** The command line, with every command listed and those that are `wanted` defined in full. */
export async function createProgram(wanted: readonly string[]): Promise<Command> {
  const program = new Command("svconform")
    .description(description)
    .version(version)
    .exitOverride()
    .hook("preAction", tuneV8)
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
