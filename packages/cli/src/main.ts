import { reportFailure } from "./failure";
import { createProgram } from "./program";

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

// Two words, so that `help run` loads `run`. But in `run report` the second is a path, and that bundle has no other command.
const words = process.argv.slice(2, 4);
createProgram(words[0] === "run" ? ["run"] : words)
  .then((program) => program.parseAsync())
  .catch((error) => {
    process.exitCode = reportFailure(error);
  })
  .finally(() => process.off("beforeExit", unfinished));
