import {
  FormatError,
  normaliseGreeting,
  normaliseReply,
  PROTOCOL_VERSION,
  parseJson,
  quoted,
  type Reply,
  type Request,
} from "@svconform/formats";
import {
  type Adapter,
  type Device,
  messageOf,
  StartError,
  type StartOptions,
  withinSeconds,
} from "@svconform/runner";
import type { ChildOptions } from "../process/child";
import { LineProcess } from "../process/line-process";

/** A short --timeout suits quick vectors, but an interpreter still needs a while to load. */
const LEAST_START_SECONDS = 10;

export interface ProtocolOptions extends ChildOptions {
  /** The time allowed for the greeting. */
  timeoutSeconds: number;
}

async function exchange<T>(
  child: LineProcess,
  message: object,
  what: string,
  normalise: (raw: unknown) => T,
): Promise<T> {
  child.send(JSON.stringify(message));
  const line = await child.readLine();
  let value: T;
  try {
    value = normalise(parseJson(line));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const advice = line.startsWith("{") ? "" : "; anything but the protocol belongs on standard error";
    throw new Error(`bad ${what} ${quoted(line)}: ${error.message}${advice}`);
  }
  const extra = child.takeLine();
  if (extra !== undefined) throw new Error(`the device went on after its ${what}: ${quoted(extra)}`);
  return value;
}

async function start(
  argv: readonly string[],
  options: ProtocolOptions,
  { readings }: StartOptions,
): Promise<Device> {
  const child = new LineProcess(argv, options);
  try {
    const hello = exchange(
      child,
      { type: "hello", protocol: PROTOCOL_VERSION, readings },
      "greeting",
      normaliseGreeting,
    );
    return {
      greeting: await withinSeconds(Math.max(options.timeoutSeconds, LEAST_START_SECONDS), hello, "greeting"),
      ask: (request: Request): Promise<Reply> => exchange(child, request, "reply", normaliseReply),
      stop: () => child.stop(),
      log: () => child.log(),
    };
  } catch (cause) {
    await child.stop();
    throw new StartError(messageOf(cause).replace(/^the device/, "it"), child.log());
  }
}

/** An adapter for a program that speaks the device protocol. */
export const protocolAdapter = (argv: readonly string[], options: ProtocolOptions): Adapter => ({
  start: (startOptions) => start(argv, options, startOptions),
});
