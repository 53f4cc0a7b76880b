import type { Vector } from "@svconform/formats";
import { decodeSvstate } from "@svconform/spec-model";

/** Loading and reading back a state, counted in steps. */
const OVERHEAD = 8;
const PREFIX_OPCODE = 1;

/** An estimate, from the vector alone, of the steps that a device takes for it. */
export function costOf(vector: Vector): number {
  if (vector.kind === "schedule") return OVERHEAD + vector.steps;
  const { code, initial, expected, stop_after = Number.POSITIVE_INFINITY } = vector;
  const { vl } = decodeSvstate(BigInt(expected.svstate ?? initial.svstate ?? 0));
  const prefixed = code.filter((word) => Number(word) >>> 26 === PREFIX_OPCODE).length;
  return OVERHEAD + Math.min(code.length + prefixed * vl, stop_after);
}
