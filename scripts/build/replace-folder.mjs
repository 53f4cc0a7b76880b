import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** The drafts of a build that is running beside this one, and the declarations, which take a step of their own. */
const WRITTEN_BY_OTHERS = /\.(draft|d\.ts)$/;

/** Replaces one whole file at a time, so that a command that is running from the folder goes on working. */
export function replaceFolder(folder, files) {
  const stale = new Set(
    existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => resolve(folder, name)) : [],
  );
  for (const { path, text } of files) {
    const draft = `${path}.${process.pid}.draft`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    renameSync(draft, path);
    stale.delete(resolve(path));
  }
  for (const path of stale) {
    if (!WRITTEN_BY_OTHERS.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
      rmSync(path, { force: true });
  }
}
