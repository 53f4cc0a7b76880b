import schema from "../../../../schemas/vector.schema.json";
import { described, FormatError, isMapping, under } from "../format-error";
import { schemaChecker } from "../syntax/schema";
import { requireDecoded } from "../text/decode";
import { didYouMean } from "../text/suggest";
import { parseCount } from "../values/integer";
import { normaliseHex, normaliseState } from "../values/state";
import { featuresOf, type ProgramVector, type ScheduleVector, type Vector } from "../vector";
import { completeProgram, respellCode, respellProgram } from "./program";

type Raw = Record<string, unknown>;

/** Keys that a person may leave without a value. */
const LABELS = ["title", "rules", "requires", "readings", "tags"];

// `normaliseState` gives only states that fit the schema, and is quicker and clearer about those that do not.
const aroundStates = { $defs: { ...schema.$defs, state: {} } };
const checkProgramVector = schemaChecker<ProgramVector>(aroundStates, "programVector");
const checkScheduleVector = schemaChecker<ScheduleVector>(aroundStates, "scheduleVector");

/** Gives a value its one spelling, and says where it was if that fails. */
function respelled(value: unknown, key: string | number, respell: (value: unknown) => unknown): unknown {
  try {
    return value === undefined ? undefined : respell(value);
  } catch (error) {
    throw under([key], error);
  }
}

const state = (raw: unknown): unknown => normaliseState(raw, "person");
const optionalState = (raw: unknown): unknown => state(raw ?? {});
const hex32 = (raw: unknown): string => normaliseHex(raw, 32);
const hex64 = (raw: unknown): string => normaliseHex(raw, 64);

const counts = (raw: unknown): unknown =>
  Array.isArray(raw) && !raw.every(Number.isSafeInteger)
    ? raw.map((item, index) => respelled(item, index, parseCount))
    : raw;

export function scheduleAnswer(raw: unknown): unknown {
  if (!isMapping(raw)) return raw;
  let answer = raw;
  for (const key of ["indices", "loop_ends"]) {
    const list = respelled(raw[key], key, counts);
    if (list !== raw[key]) answer = { ...answer, [key]: list };
  }
  return answer;
}

function programVector(raw: Raw): ProgramVector {
  if (raw.svshape !== undefined && raw.program === undefined && raw.code === undefined) {
    throw new FormatError('a vector with an "svshape" key needs "kind: schedule"', [], "svshape");
  }
  raw.kind = "program";
  raw.program = respellProgram(raw.program);
  raw.code = respelled(raw.code, "code", respellCode);
  raw.initial = respelled(raw.initial ?? {}, "initial", state);
  raw.expected = respelled(raw.expected, "expected", state);
  if (raw.ignore !== undefined) raw.ignore = respelled(raw.ignore, "ignore", optionalState);
  if (raw.stop_after !== undefined) raw.stop_after = respelled(raw.stop_after, "stop_after", parseCount);
  if (raw.interrupt_after !== undefined) {
    raw.interrupt_after = respelled(raw.interrupt_after, "interrupt_after", parseCount);
    if (raw.stop_after !== undefined) throw new FormatError("cannot go with stop_after", ["interrupt_after"]);
  }
  const vector = checkProgramVector(raw);
  completeProgram(vector);
  if (vector.trap || vector.interrupt_after) vector.requires = featuresOf(vector);
  return vector;
}

function scheduleVector(raw: Raw, isAnswered: boolean): ScheduleVector {
  raw.svshape = respelled(raw.svshape, "svshape", hex32);
  raw.steps = respelled(raw.steps, "steps", parseCount);
  raw.expected = respelled(raw.expected, "expected", scheduleAnswer);
  if (raw.predicate !== undefined) raw.predicate = respelled(raw.predicate, "predicate", hex64);
  if (raw.initial !== undefined) raw.initial = respelled(raw.initial, "initial", optionalState);
  const vector = checkScheduleVector(raw);
  for (const key of ["indices", "loop_ends"] as const) {
    const length = vector.expected[key]?.length ?? vector.steps;
    if (isAnswered && length !== vector.steps) {
      throw new FormatError(`has ${length} items, but there are ${vector.steps} steps`, ["expected", key]);
    }
  }
  return vector;
}

function anyVector(raw: unknown, isAnswered: boolean): Vector {
  if (!isMapping(raw)) throw new FormatError(`a vector must be a mapping, not ${described(raw)}`);
  const { kind = "program" } = raw;
  if (kind !== "program" && kind !== "schedule") {
    const hint = typeof kind === "string" ? didYouMean(kind, ["program", "schedule"]) : "";
    throw new FormatError(`must be program or schedule, not ${described(kind)}${hint}`, ["kind"]);
  }
  for (const key of LABELS) if (raw[key] === null) delete raw[key];
  const vector = kind === "program" ? programVector(raw) : scheduleVector(raw, isAnswered);
  requireDecoded(vector.id, ["id"]);
  requireDecoded(vector.title ?? "", ["title"]);
  return vector;
}

/** Makes freshly parsed data into a Vector, or throws a FormatError. It replaces members of `raw`, and alters none. */
export const normaliseVector = (raw: unknown): Vector => anyVector(raw, true);

/** As `normaliseVector`, for data without `expected`. The vector gets an empty one. */
export const normaliseUnanswered = (raw: Raw): Vector =>
  anyVector({ ...raw, expected: raw.kind === "schedule" ? { indices: [] } : {} }, false);
