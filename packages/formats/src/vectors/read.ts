import schema from "../../../../schemas/vector.schema.json";
import { described, FormatError, isMapping, type ValuePath } from "../format-error";
import { InputError } from "../input-error";
import { loadGeneratedYaml } from "../syntax/generated-yaml";
import { parseJson } from "../syntax/json";
import { schemaChecker } from "../syntax/schema";
import { requireFormat } from "../syntax/version";
import { loadYamlDocuments } from "../syntax/yaml";
import { quoted } from "../text/printable";
import { readLines, readText } from "../text/read";
import { VECTOR_FORMAT, type Vector } from "../vector";
import { amended } from "./amendments";
import { formatOf } from "./file-kind";
import { listVectorFiles } from "./list-files";
import { normaliseUnanswered, normaliseVector } from "./normalise";
import type { CheckedLine, ReadAhead } from "./read-ahead";
import { SeenIds } from "./seen-ids";

/** A vector, and the line of its file on which it begins. */
export interface PlacedVector {
  vector: Vector;
  line: number;
  /** The file gives no `expected`, so the vector's is empty and must not judge a device. See `expectedOptional`. */
  unanswered?: true;
}

/** How to read a vector file. */
export interface ReadOptions {
  /** Hears of a bad vector. If it returns, reading goes on with the next. By default the error is thrown. */
  onBadVector?(error: InputError): void;
  /** Accept a vector without `expected`, and mark it `unanswered`. */
  expectedOptional?: boolean;
  /** Where the lines of a JSON Lines file come from, if it is the next of that reader's files. */
  ahead?: ReadAhead;
}

const { $defs, ...wholeFile } = schema;
const checkHeader = schemaChecker(schema, "header");
const checkDocument = schemaChecker<{ vectors: unknown[] }>({
  ...wholeFile,
  $defs: { format: $defs.format, vector: {} },
});

/** A FormatError as the user reads it, with its file, line and vector. */
function placed(
  error: unknown,
  file: string,
  lineOf: (path: ValuePath) => number,
  raw?: unknown,
): InputError {
  if (!(error instanceof FormatError)) throw error;
  const vector = isMapping(raw) && typeof raw.id === "string" ? `vector ${quoted(raw.id)}: ` : "";
  return new InputError(vector + error.message, { file, line: lineOf(error.location) });
}

/** The version is checked first: a newer file may have keys that we would only complain of. */
function requireVectorFormat(top: unknown, example: string): void {
  if (isMapping(top) && top.format !== undefined) requireFormat(top.format, VECTOR_FORMAT);
  else
    throw new FormatError(`a vector file must begin with ${example}, but this begins with ${opening(top)}`);
}

const opening = (top: unknown): string =>
  isMapping(top) ? `the key ${described(Object.keys(top)[0])}` : described(top);

const empty = (file: string): InputError => new InputError("the file is empty", { file, line: 1 });

function placedVector(raw: unknown, line: number, { expectedOptional }: ReadOptions): PlacedVector {
  return expectedOptional && isMapping(raw) && (raw.expected ?? null) === null
    ? { vector: normaliseUnanswered(raw), line, unanswered: true }
    : { vector: normaliseVector(raw), line };
}

function refuse(error: InputError): never {
  throw error;
}

function* readYaml(file: string, options: ReadOptions): Generator<PlacedVector> {
  const { onBadVector = refuse } = options;
  const text = readText(file);
  const generated = loadGeneratedYaml(text, file);
  let documents = 0;
  for (const { value, lineOf } of generated ? [generated] : loadYamlDocuments(text, file, "vectors")) {
    documents++;
    let vectors: unknown[];
    try {
      requireVectorFormat(value, `"format: ${VECTOR_FORMAT}"`);
      ({ vectors } = checkDocument(value));
    } catch (error) {
      throw placed(error, file, lineOf);
    }
    for (const [index, raw] of vectors.entries()) {
      try {
        yield placedVector(raw, lineOf(["vectors", index]), options);
      } catch (error) {
        onBadVector(placed(error, file, (path) => lineOf(["vectors", index, ...path]), raw));
      }
    }
  }
  if (documents === 0) throw empty(file);
}

function* readJsonLines(file: string, options: ReadOptions): Generator<PlacedVector> {
  const { onBadVector = refuse } = options;
  let hasHeader = false;
  const lines: Iterable<CheckedLine> = options.ahead?.linesOf(file) ?? readLines(file);
  for (const { text, line, amendments } of lines) {
    if (text.trim() === "") continue;
    let raw: unknown;
    try {
      raw = parseJson(text);
      // A header in the middle comes of joining two files.
      if (!hasHeader || (isMapping(raw) && raw.id === undefined && raw.format !== undefined)) {
        requireVectorFormat(raw, `the line {"format":"${VECTOR_FORMAT}"}`);
        checkHeader(raw);
        hasHeader = true;
      } else yield amendments ? { vector: amended(raw, amendments), line } : placedVector(raw, line, options);
    } catch (error) {
      if (!hasHeader) throw placed(error, file, () => line);
      onBadVector(placed(error, file, () => line, raw));
    }
  }
  if (!hasHeader) throw empty(file);
}

/** The vectors of one file. Ids are not checked against each other: see `SeenIds`. */
export const readVectorFile = (file: string, options: ReadOptions = {}): Generator<PlacedVector> =>
  formatOf(file) === "yaml" ? readYaml(file, options) : readJsonLines(file, options);

/**
 * The vectors in some files and folders, or in the shipped suite, one at a time.
 * Throws an InputError on reaching a bad one or an id that was used before.
 */
export function* readVectors(paths: readonly string[] = []): Generator<Vector> {
  const seen = new SeenIds();
  for (const file of listVectorFiles(paths)) {
    for (const { vector, line } of readVectorFile(file)) {
      seen.add(vector.id, { file, line });
      yield vector;
    }
  }
}
