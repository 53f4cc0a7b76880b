import { InputError } from "../input-error";
import { manifestDifferences } from "../output/manifest";
import { findVectorSources } from "./list-files";
import { readVectorFile } from "./read";
import { SeenIds } from "./seen-ids";

/** A file that is wrong on every line is not worth listing to its end. */
const MOST_ERRORS_IN_A_FILE = 20;

export interface Validation {
  files: number;
  /** How many vectors are valid. */
  vectors: number;
  errors: InputError[];
  /** Files that are not as the manifest of their folder lists them. */
  differences: string[];
}

/** Reads vectors as a run would, but goes on after an error so as to report them all. */
export function validateVectors(paths: readonly string[]): Validation {
  const { files, manifests } = findVectorSources(paths);
  const validation: Validation = { files: files.length, vectors: 0, errors: [], differences: [] };
  const { errors } = validation;
  const seen = new SeenIds();

  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }

  for (const file of files) {
    const errorsBefore = errors.length;
    const requirePatience = (): void => {
      if (errors.length - errorsBefore < MOST_ERRORS_IN_A_FILE) return;
      throw new InputError(`gave up on this file after ${MOST_ERRORS_IN_A_FILE} errors`, { file });
    };
    const onBadVector = (error: InputError): void => {
      requirePatience();
      errors.push(error);
    };
    attempt(() => {
      for (const { vector, line } of readVectorFile(file, onBadVector)) {
        requirePatience();
        attempt(() => seen.add(vector.id, { file, line }));
        validation.vectors++;
      }
    });
  }
  for (const manifest of manifests)
    attempt(() => validation.differences.push(...manifestDifferences(manifest, files)));
  return validation;
}
