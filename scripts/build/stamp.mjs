import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Holds the digest that `dist` had, with all that it is made from, when the last build ended. */
export const STAMP = "node_modules/.svconform-build";

const filesUnder = (folder) =>
  (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)],
  );

function digestOf(files) {
  const hash = createHash("sha256");
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** The digest of all that the build reads. The lockfile stands for the libraries. */
export const sourceDigest = () =>
  digestOf([
    ...readdirSync("packages").flatMap((name) => filesUnder(join("packages", name, "src"))),
    ...["schemas", "scripts/build"].flatMap(filesUnder),
    ...["scripts/build.mjs", "package.json", "pnpm-lock.yaml", "tsconfig.json"],
  ]);

/** What the stamp must say for `dist` to be a whole build of these sources, by this Node. */
export const stampFor = (sources) =>
  `${process.version} ${sources} ${digestOf(filesUnder("dist").filter((file) => !file.endsWith(".d.ts")))}`;
