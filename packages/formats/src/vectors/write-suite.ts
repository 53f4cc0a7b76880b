import { PROFILES } from "@svconform/spec-model";
import type { Edition } from "../files/edition";
import { type FolderOutcome, type OutputFile, writeFolder } from "../files/folder";
import { SUITE_MANIFEST } from "../files/manifest";
import { idToPath } from "../files/paths";
import { LIMITS } from "../limits";
import { SuiteSealer } from "../results/suite-seal";
import type { Vector } from "../vector";
import { SeenIds, tooManyVectors } from "./seen-ids";
import { type VectorFileFormat, vectorFileText } from "./write";

export interface SuiteFile {
  /** Without an extension, such as `matrix/transpose`. */
  name: string;
  vectors: Iterable<Vector>;
  /** Its ids are serial numbers, which cannot repeat. So a million of them need not be remembered. */
  numbered?: boolean;
}

export interface SuiteCounts {
  vectors: number;
  kinds: Record<Vector["kind"], number>;
  /** How many vectors apply to each profile. */
  profiles: Record<(typeof PROFILES)[number], number>;
}

export interface SuiteDetails {
  /** The files are the whole published suite and nothing else, so the manifest gets their `seal`. */
  whole?: boolean;
  /** For a whole suite: its version and withdrawn ids, given the ids that it has. */
  editionOf?: (ids: readonly string[]) => Edition;
}

/** Writes vector files and their manifest as `writeFolder` does, holding one vector at a time. */
export function writeSuite(
  folder: string,
  files: Iterable<SuiteFile>,
  format: VectorFileFormat,
  { whole, editionOf }: SuiteDetails = {},
): SuiteCounts & FolderOutcome {
  const counts: SuiteCounts = {
    vectors: 0,
    kinds: { program: 0, schedule: 0 },
    profiles: { spec: 0, libresoc: 0 },
  };
  const seen = new SeenIds();
  const ids: string[] = [];
  const sealer = whole ? new SuiteSealer() : undefined;

  function* counted({ vectors, numbered }: SuiteFile, file: string): Generator<Vector> {
    for (const vector of vectors) {
      if (!numbered) seen.add(vector.id, { file });
      // `seen` has the same limit, but does not count numbered vectors.
      if (counts.vectors === LIMITS.vectors) throw tooManyVectors({ file });
      sealer?.add(vector);
      if (whole) ids.push(vector.id);
      counts.vectors++;
      counts.kinds[vector.kind]++;
      const needed = Object.values(vector.readings ?? {});
      for (const profile of PROFILES)
        if (needed.every((value) => value === profile)) counts.profiles[profile]++;
      yield vector;
    }
  }

  function* outputs(): Generator<OutputFile> {
    for (const file of files) {
      const path = `${idToPath(file.name)}.${format}`;
      const before = counts.vectors;
      const content = vectorFileText(counted(file, path), format);
      yield { path, content, details: () => ({ vectors: counts.vectors - before }) };
    }
  }

  const summary = (): object => ({
    ...(sealer && { seal: sealer.seal() }),
    ...counts,
    ...(whole && editionOf?.(ids)),
  });
  const outcome = writeFolder(folder, outputs(), { manifest: SUITE_MANIFEST, summary });
  return { ...counts, ...outcome };
}
