import schema from "../../../schemas/vector.schema.json";

const MIB = 1 << 20;

/** Limits on any input, far above real use. The vector schema has a few more. */
export const LIMITS = {
  /** A file that is read whole: YAML, assembly, a manifest. */
  wholeFileBytes: 16 * MIB,
  lineCharacters: 4 * MIB,
  yamlScalarCharacters: MIB,
  nesting: 32,
  /** Scalars, punctuation and runs of spaces that the YAML parser holds at once. */
  yamlTokens: 1_000_000,
  /** Values that aliases add to one YAML file. */
  aliasedValues: 2_000_000,
  /** Lines of assembly, and words of code. */
  programLength: schema.$defs.programVector.properties.code.maxItems,
  vectors: 10_000_000,
} as const;

export const inMebibytes = (bytes: number): string => `${bytes / MIB} MiB`;
