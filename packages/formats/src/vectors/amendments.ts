import { isMapping } from "../format-error";
import { parseJson } from "../syntax/json";
import type { Vector } from "../vector";
import { normaliseVector } from "./normalise";

/** The members that `normaliseVector` adds to a line's value, replaces or removes. Mostly that is only `kind`. */
export type Amendments = Record<string, unknown>;

/** Checks a line of JSON Lines in full. It gives nothing for a line that is no good vector, for whatever reason. */
export function amendmentsTo(text: string): Amendments | undefined {
  try {
    const raw = parseJson(text);
    if (!isMapping(raw)) return undefined;
    const vector: Amendments = { ...normaliseVector({ ...raw }) };
    const amendments: Amendments = {};
    for (const key in raw) if (!(key in vector)) amendments[key] = undefined;
    for (const key in vector) if (vector[key] !== raw[key]) amendments[key] = vector[key];
    return amendments;
  } catch {
    return undefined;
  }
}

/** The vector of a line that has been checked. */
export const amended = (text: string, amendments: Amendments): Vector =>
  Object.assign(parseJson(text) as Vector, amendments);
