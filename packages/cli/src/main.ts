import { COMMANDS } from "./command-table";
import { reportFailure } from "./failure";
import { createProgram } from "./program";

/** From launch.ts. They are carried out in turn, until one fails. */
declare const __commandLines: string[][];

// A reader that has seen enough, such as `head`, closes the pipe. The work goes on, so the exit status stays true.
for (const [path, stream] of Object.entries({
  "standard output": process.stdout,
  "standard error": process.stderr,
})) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exit(reportFailure(Object.assign(error, { path })));
  });
}

/** Node exits with status 0 when nothing is left to wait for, even if the command never came to its end. */
function unfinished(): never {
  throw new Error("the command stopped before it had finished");
}
process.on("beforeExit", unfinished);

async function main(commandLines: readonly string[][]): Promise<void> {
  for (const words of commandLines) {
    // Two words, so that `help run` loads `run`. But in `run report` the second is a path, and that bundle has no other command.
    const program = await createProgram(words.slice(0, words[0] === "run" ? 1 : 2));
    // Commander would answer `help rnu` without saying that there is no such command.
    const asksInVain = words[0] === "help" && /^\w/.test(words[1] ?? "") && !(words[1] in COMMANDS);
    await program.parseAsync(asksInVain ? [words[1]] : words, { from: "user" });
    if (process.exitCode) return;
  }
}

main(__commandLines)
  .catch((error) => {
    process.exitCode = reportFailure(error);
  })
  .finally(() => process.off("beforeExit", unfinished));
