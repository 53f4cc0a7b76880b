import { VECTOR_FORMAT, type Vector } from "../vector";

export const VECTOR_FILE_FORMATS = ["yaml", "jsonl"] as const;
export type VectorFileFormat = (typeof VECTOR_FILE_FORMATS)[number];

const unlessEmpty = <T extends object>(value: T | undefined): T | undefined => {
  for (const _ in value) return value;
  return undefined;
};

/** A vector's keys in the order in which they are written. What would only state a default is undefined. */
function written(vector: Vector): Record<string, unknown> {
  const program = vector.kind === "program" ? vector : undefined;
  const schedule = vector.kind === "schedule" ? vector : undefined;
  return {
    id: vector.id,
    kind: schedule?.kind,
    title: vector.title,
    rules: unlessEmpty(vector.rules),
    requires: unlessEmpty(vector.requires),
    readings: unlessEmpty(vector.readings),
    tags: unlessEmpty(vector.tags),
    program: program?.program,
    code: program?.code,
    svshape: schedule?.svshape,
    steps: schedule?.steps,
    predicate: schedule?.predicate,
    initial: unlessEmpty(vector.initial),
    stop_after: program?.stop_after,
    interrupt_after: program?.interrupt_after,
    trap: program?.trap,
    expected: vector.expected,
    ignore: unlessEmpty(program?.ignore),
  };
}

/** Text that every YAML parser, of version 1.1 too, reads back as the same string without quotes. */
const PLAIN_IN_FLOW = /^(?!(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$)[a-z][\w./-]*$/i;
const PLAIN_IN_BLOCK = /^[a-z][\w./-]*[ ,/][ -"$-9;-~]*[!"$-9;-~]$/i;
/** Most values are one, and need quotes but no escape. */
const NUMERAL = /^\d[\da-fx]*$/;
/** JSON leaves these as they are, but YAML forbids them or takes them for line ends. */
const NEEDS_ESCAPE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

function flow(value: unknown): string {
  if (typeof value === "string") {
    if (NUMERAL.test(value)) return `"${value}"`;
    return PLAIN_IN_FLOW.test(value) ? value : JSON.stringify(value).replace(NEEDS_ESCAPE, escaped);
  }
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${flow(key)}: ${flow(member)}`).join(", ")}}`;
}

const block = (value: unknown): string =>
  typeof value === "string" && PLAIN_IN_BLOCK.test(value) ? value : flow(value);

function yamlItem(vector: Vector): string {
  let text = "";
  for (const [key, value] of Object.entries(written(vector))) {
    if (value === undefined) continue;
    const lines = key === "program" ? (value as string[]) : [];
    const body = lines.map((line) => `\n      - ${block(line)}`).join("") || ` ${block(value)}`;
    text += `${text ? "    " : "  - "}${key}:${body}\n`;
  }
  return text;
}

/** The text of a vector file, a vector at a time. */
export function* vectorFileText(vectors: Iterable<Vector>, format: VectorFileFormat): Generator<string> {
  if (format === "jsonl") {
    yield `${JSON.stringify({ format: VECTOR_FORMAT })}\n`;
    for (const vector of vectors) yield `${JSON.stringify(written(vector))}\n`;
    return;
  }
  yield `format: ${VECTOR_FORMAT}\nvectors:`;
  let count = 0;
  for (const vector of vectors) yield (count++ === 0 ? "\n" : "") + yamlItem(vector);
  if (count === 0) yield " []\n";
}
