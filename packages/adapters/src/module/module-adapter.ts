import { resolve } from "node:path";
import { shippedPath } from "@svconform/formats";
import type { Adapter } from "@svconform/runner";
import { protocolAdapter } from "../exec/protocol-device";

/**
 * A user's own adapter module. Each device gets a process of its own, so that an endless loop, `process.exit` or
 * `console.log` in the module cannot harm the run, and the module cannot reach the vector that judges it.
 */
export const moduleAdapter = (path: string, timeoutSeconds: number): Adapter =>
  protocolAdapter(
    [process.execPath, ...process.execArgv, shippedPath("dist", "module-host.js"), resolve(path)],
    {
      timeoutSeconds,
      outputDescriptor: 3,
    },
  );
