import { isMapping } from "../format-error";
import { parseJson } from "../syntax/json";
import { parsePlainJson } from "../syntax/plain-json";
import type { Vector } from "../vector";
import { normaliseVector } from "./normalise";

/** The members that `normaliseVector` adds to a line's value, replaces or removes. Mostly that is only `kind`. */
export type Amendments = Record<string, unknown>;

const NUMBER = String.raw`(?:1[01]\d|12[0-7]|[1-9]?\d)`;
const REGISTER = String.raw`"[rf]${NUMBER}":"0x(?:0|[1-9a-f][\da-f]{0,15})"|"cr${NUMBER}":"0x[\da-f]"`;
/** The registers that open a state, as `generate` spells them. They need no amending, and are most of a line. */
const PLAIN_REGISTERS = new RegExp(String.raw`("(?:initial|expected)":\{)(?:(?:${REGISTER}),)+`, "g");

function amendmentsOf(raw: Record<string, unknown>): Amendments {
  const vector: Amendments = { ...normaliseVector({ ...raw }) };
  const amendments: Amendments = {};
  for (const key in raw) if (!(key in vector)) amendments[key] = undefined;
  for (const key in vector) if (vector[key] !== raw[key]) amendments[key] = vector[key];
  return amendments;
}

/** Checks a program vector without parsing its plain registers. It gives nothing if it would need them. */
function skim(text: string): Amendments | undefined {
  const rest = parsePlainJson(text.replace(PLAIN_REGISTERS, "$1"));
  if (!isMapping(rest) || rest.kind === "schedule") return undefined;
  const amendments = amendmentsOf(rest);
  return "initial" in amendments || "expected" in amendments ? undefined : amendments;
}

/**
 * Checks a line of JSON Lines, and gives nothing if it is no good vector. A fault in the JSON itself, such as a
 * repeated key, may pass here: the reader meets it when it parses the line.
 */
export function amendmentsTo(text: string): Amendments | undefined {
  try {
    const skimmed = skim(text);
    if (skimmed) return skimmed;
    const raw = parseJson(text);
    return isMapping(raw) ? amendmentsOf(raw) : undefined;
  } catch {
    return undefined;
  }
}

/** The vector of a line that has been checked, from the line's value. */
export const amended = (raw: unknown, amendments: Amendments): Vector =>
  Object.assign(raw as Vector, amendments);
