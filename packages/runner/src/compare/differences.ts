import type { Answer, ProgramAnswer, ProgramVector, ScheduleAnswer, Trap, Vector } from "@svconform/formats";
import { findRegister, REGISTERS, type RegisterName, type State } from "@svconform/spec-model";
import { type MemoryDifference, memoryDifferences } from "./memory";

export interface RegisterDifference {
  kind: "register";
  name: RegisterName;
  expected: string;
  actual: string;
  /** The register should have kept its initial value. */
  unchanged: boolean;
}

export interface StepDifference {
  kind: "indices" | "loop_ends";
  step: number;
  /** Undefined past the end of that side's list. */
  expected: number | undefined;
  actual: number | undefined;
}

/** A trap that is missing, or that should not have happened. */
export interface TrapDifference {
  kind: "trap";
  expected: Trap | "none";
  actual: Trap | "none";
}

export type Difference = TrapDifference | RegisterDifference | MemoryDifference | StepDifference;

/** Every place where a device's answer departs from a vector. Loop ends count only if both give them. */
export function differences(vector: Vector, answer: Answer): Difference[] {
  if (vector.kind === "program") return stateDifferences(vector, answer as ProgramAnswer);
  const { indices, loop_ends } = answer as ScheduleAnswer;
  const found = stepDifferences("indices", vector.expected.indices, indices);
  if (!vector.expected.loop_ends || !loop_ends) return found;
  return found.concat(stepDifferences("loop_ends", vector.expected.loop_ends, loop_ends));
}

function stepDifferences(kind: StepDifference["kind"], expected: number[], actual: number[]): Difference[] {
  const found: Difference[] = [];
  for (let step = 0; step < expected.length || step < actual.length; step++) {
    if (expected[step] !== actual[step])
      found.push({ kind, step, expected: expected[step], actual: actual[step] });
  }
  return found;
}

const NAMES = Array.from(REGISTERS.values(), ({ name }) => name);
const ZEROS: readonly string[] = NAMES.map(() => "0x0");

/** Every register's value, with `state` laid over `values`. Lists compare much faster than objects of many shapes. */
function overlay(values: string[], state: State): string[] {
  for (const name in state) {
    const place = findRegister(name)?.place;
    if (place !== undefined) values[place] = state[name as RegisterName] ?? values[place];
    else if (name !== "memory" && name !== "trap") throw new RangeError(`there is no register ${name}`);
  }
  return values;
}

function stateDifferences(vector: ProgramVector, state: ProgramAnswer): Difference[] {
  const { initial, expected, ignore } = vector;
  const wanted = overlay(overlay(ZEROS.slice(), initial), expected);
  const given = overlay(ZEROS.slice(), state);
  const found: Difference[] = [];
  if (vector.trap !== state.trap) {
    found.push({ kind: "trap", expected: vector.trap ?? "none", actual: state.trap ?? "none" });
  }
  for (let place = 0; place < NAMES.length; place++) {
    if (given[place] === wanted[place]) continue;
    const name = NAMES[place];
    const flipped = BigInt(given[place]) ^ BigInt(wanted[place]);
    if (!(flipped & ~BigInt(ignore?.[name] ?? 0))) continue;
    const unchanged = expected[name] === undefined;
    found.push({ kind: "register", name, expected: wanted[place], actual: given[place], unchanged });
  }
  return initial.memory || expected.memory || state.memory
    ? found.concat(memoryDifferences(vector, state))
    : found;
}

/** One line that names the place, as in `r8: expected 0xa, got 0x9`. */
export function describeDifference(difference: Difference): string {
  const { expected = "nothing", actual = "nothing" } = difference;
  const values = `expected ${expected}, got ${actual}`;
  switch (difference.kind) {
    case "register":
      return `${difference.name}: ${values}${difference.unchanged ? " (it should not have changed)" : ""}`;
    case "trap":
      return `trap: ${values}`;
    case "memory":
      return `memory at ${difference.address}: ${values}`;
    default:
      return `${difference.kind}[${difference.step}]: ${values}`;
  }
}
