import { existsSync } from "node:fs";
import { InputError, isFailure, quoted, ResultsReader, type Selection } from "@svconform/formats";

export interface EarlierFailures {
  failedIn: NonNullable<Selection["failedIn"]>;
  /** Where to read the vectors. */
  paths: string[];
  isFinished: boolean;
}

/** The failures, errors and known failures of a results file. With no `paths`, those of its run are taken. */
export function readFailures(file: string, paths: string[], adapter: string | undefined): EarlierFailures {
  const reader = new ResultsReader(file);
  const { device } = reader.header;
  // The default device would pass them all, which looks like a fix.
  if (adapter === undefined && device.adapter !== "model") {
    const advice = "give that device's flags too, or --adapter model if you mean the model";
    throw new InputError(`this is a run of ${quoted(device.name)}; ${advice}`, { file });
  }
  const ids = new Set<string>();
  for (const result of reader.results()) if (isFailure(result)) ids.add(result.id);
  const inherited = paths.length > 0 ? [] : reader.header.invocation.paths;
  const lost = inherited.find((path) => !existsSync(path));
  if (lost !== undefined) {
    throw new InputError(
      `the run read its vectors from ${quoted(lost)}, which is not here; give their path`,
      {
        file,
      },
    );
  }
  return { failedIn: { file, ids }, paths: [...paths, ...inherited], isFinished: reader.end !== undefined };
}
