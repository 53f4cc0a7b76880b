import {
  flagsOf,
  InputError,
  type SelectionFlags,
  type SuiteFile,
  selectionOf,
  selectionSlips,
  selects,
  type Vector,
} from "@svconform/formats";
import { BATCH_SIZE } from "../random/vectors";
import { vectorsByPart } from "./parts";
import { plannedVectors } from "./planned";

export interface SuiteOptions extends SelectionFlags {
  /** How many random vectors to add. */
  random: number;
  seed: number;
}

const RANDOM_VECTORS_PER_FILE = 4 * BATCH_SIZE;

/** The first two parts of a planned id are its folder and its file. */
function plannedFiles(vectors: readonly Vector[]): SuiteFile[] {
  const files = new Map<string, Vector[]>();
  for (const vector of vectors) {
    const name = vector.id.split("/", 2).join("/");
    const list = files.get(name) ?? [];
    list.push(vector);
    files.set(name, list);
  }
  return [...files].map(([name, list]) => ({ name, vectors: list }));
}

/** Made a file at a time, so that a million need no more memory than a thousand. */
function* randomFiles(
  { random, seed }: SuiteOptions,
  wanted: (vector: Vector) => boolean,
): Generator<SuiteFile> {
  let [vectors, made]: [Vector[], number] = [[], 0];
  for (const batch of vectorsByPart({ random, seed })) {
    vectors.push(...batch.filter(wanted));
    made += batch.length;
    if (made % RANDOM_VECTORS_PER_FILE !== 0 && made < random) continue;
    const part = `${Math.ceil(made / RANDOM_VECTORS_PER_FILE)}`.padStart(4, "0");
    if (vectors.length > 0) yield { name: `random/seed${seed}-${part}`, vectors, numbered: true };
    vectors = [];
  }
}

/** The files that `generate` writes. A selection that matches nothing is refused before any is. */
export function* suiteFiles(options: SuiteOptions): Generator<SuiteFile> {
  const { only = [] } = options;
  const selection = selectionOf(options);
  // Refuses an unknown rule or feature.
  selectionSlips(selection, []);
  const wanted = selects(selection);
  const onlyRandom = only.length > 0 && only.every((glob) => glob.startsWith("random/"));
  const planned = onlyRandom ? [] : plannedVectors();
  let found = false;
  for (const files of [plannedFiles(planned.filter(wanted)), randomFiles(options, wanted)]) {
    for (const file of files) {
      found = true;
      yield file;
    }
  }
  if (found) return;
  const slips = selectionSlips(selection, planned).map((slip) => `: ${slip}`);
  throw new InputError(`no vector matches ${flagsOf(selection).join(" ")}${slips[0] ?? ""}`);
}
