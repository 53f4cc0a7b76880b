import { lstatSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { InputError, type Vector, vectorFileText, writeFileAtomic } from "@svconform/formats";

/** Refuses at once what would otherwise be found only after the first failure is shrunk. */
export function checkFolder(folder: string): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new InputError("this is a file, and the output needs a folder", { file: folder });
  }
}

/** Saves a vector in a file of its own, and gives the path. If other content has its name, both file and id get a number. */
export function save(vector: Vector, folder: string): string {
  for (let copy = 1; ; copy++) {
    const id = copy === 1 ? vector.id : `${vector.id}-${copy}`;
    const file = join(folder, `${posix.basename(id)}.yaml`);
    const text = [...vectorFileText([{ ...vector, id }], "yaml")].join("");
    const existing = lstatSync(file, { throwIfNoEntry: false });
    if (!existing) writeFileAtomic(file, text);
    else if (
      !existing.isFile() ||
      existing.size !== Buffer.byteLength(text) ||
      readFileSync(file, "utf8") !== text
    )
      continue;
    return file;
  }
}
