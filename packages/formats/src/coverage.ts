export const COVERAGE_FORMAT = "svconform-coverage/1";

export interface RuleCoverage {
  /** A key of the model's `RULES`. */
  id: string;
  /** The ids of the vectors whose runs exercised it. */
  vectors: string[];
}

export interface Bin {
  /** A value for each axis of its group. */
  values: string[];
  hits: number;
  /** The id of the first vector that hit it. */
  example?: string;
  /** Why no vector may hit it. */
  excluded?: string;
}

/** The values of one field, or the cross of two. */
export interface BinGroup {
  id: string;
  title: string;
  axes: { name: string; values: string[] }[];
  bins: Bin[];
}

export interface Tally {
  covered: number;
  /** Without those that are excluded or cannot be tested. */
  total: number;
}

/** What `svconform coverage --json` prints, and the report draws. */
export interface Coverage {
  format: typeof COVERAGE_FORMAT;
  vectors: number;
  ruleTally: Tally;
  binTally: Tally;
  rules: RuleCoverage[];
  groups: BinGroup[];
  /** Vectors that count for nothing, because the model gives them no result or another result. */
  rejected: { id: string; reason: string }[];
}
