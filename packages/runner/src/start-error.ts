const LOG_LINES = 12;

export const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

/** The last few lines of a device's standard error. */
export const logTail = (log: string): string => log.trimEnd().split(/\r?\n/).slice(-LOG_LINES).join("\n");

/** The device could not be started. The command prints this, with no stack trace, and exits with status 3. */
export class StartError extends Error {
  override readonly name = "StartError";
  readonly exitStatus = 3;

  constructor(cause: string, log = "") {
    const said = log.trim() && `\nits standard error ended with:\n${logTail(log).replace(/^/gm, "  ")}`;
    super(`the device could not be started: ${cause}${said}`);
  }
}
