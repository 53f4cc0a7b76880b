import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with svconform, the same from the sources, the bundle and an installed copy. */
export function shippedPath(...fromRoot: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "schemas"))) {
    if (folder === dirname(folder)) throw new Error("this copy of svconform has no schemas folder");
    folder = dirname(folder);
  }
  return join(folder, ...fromRoot);
}
