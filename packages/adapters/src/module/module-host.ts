// The process that serves a user's adapter module over the device protocol. It answers on descriptor 3.
import { writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import type { Adapter, Device } from "@svconform/runner";

const STACK_LINES = 4;

/** A module may give 64-bit values as bigints. */
const spelled = (_key: string, value: unknown): unknown =>
  typeof value === "bigint" ? String(value) : value;

const answer = (message: unknown): void => writeFileSync(3, `${JSON.stringify(message ?? null, spelled)}\n`);

function complain(cause: unknown): void {
  const text = cause instanceof Error ? (cause.stack ?? cause.message) : String(cause);
  const own = text.split("\n").filter((line) => !/^\s+at .*(node:|module-host)/.test(line));
  console.error(own.slice(0, STACK_LINES).join("\n"));
  process.exitCode = 1;
}

let adapter: Adapter | undefined;
let device: Device | undefined;

try {
  ({ default: adapter } = await import(pathToFileURL(process.argv[2]).href));
  if (typeof adapter?.start !== "function") {
    throw new Error(`${process.argv[2]} must export as its default an object with a start() function`);
  }
  for await (const line of createInterface({ input: process.stdin })) {
    const message = JSON.parse(line);
    if (device) answer(await device.ask(message));
    else {
      device = await adapter.start({ readings: message.readings });
      answer({ ...device.greeting, type: "hello", protocol: message.protocol });
    }
  }
} catch (cause) {
  process.stderr.write(device?.log?.() ?? "");
  complain(cause);
}

try {
  await device?.stop?.();
  await adapter?.close?.();
} catch (cause) {
  complain(cause);
}
process.exit();
