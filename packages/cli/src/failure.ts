import { getSystemErrorMap } from "node:util";
import { printable } from "@svconform/formats/printable";
import { CommanderError } from "commander";

const BAD_USAGE_OR_INPUT = 2;

/** An error that the user can act on says which exit status it deserves. InputError is one. */
const hasExitStatus = (error: unknown): error is Error & { exitStatus: number } =>
  error instanceof Error && "exitStatus" in error && typeof error.exitStatus === "number";

const isSystemError = (error: unknown): error is NodeJS.ErrnoException & { errno: number } =>
  error instanceof Error && "syscall" in error && "errno" in error;

function fail(message: string, status: number): number {
  process.stderr.write(`error: ${message.split("\n").map(printable).join("\n")}\n`);
  return status;
}

/** Tells the user what went wrong and gives the exit status. Only a bug of ours shows a stack trace. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE_OR_INPUT;
  if (hasExitStatus(error)) return fail(error.message, error.exitStatus);
  if (isSystemError(error)) {
    const cause = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
    return fail(`${(error.path ?? error.syscall) || '""'}: ${cause}`, BAD_USAGE_OR_INPUT);
  }
  throw error;
}
