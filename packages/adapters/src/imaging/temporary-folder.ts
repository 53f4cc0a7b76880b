import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const inUse = new Set<string>();

function remove(folder: string): void {
  inUse.delete(folder);
  rmSync(folder, { recursive: true, force: true });
}

// An interrupted run may exit while commands are still being stopped.
process.once("exit", () => inUse.forEach(remove));

/** An empty folder for one run of a command. */
export async function inTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "svconform-image-"));
  inUse.add(folder);
  try {
    return await use(folder);
  } finally {
    remove(folder);
  }
}
