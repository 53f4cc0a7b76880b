import type { Answer, ProgramVector, ScheduleAnswer, Vector } from "@svconform/formats";
import { REGISTERS, type RegisterName, type State } from "@svconform/spec-model";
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

export type Difference = RegisterDifference | MemoryDifference | StepDifference;

/** Every place where a device's answer departs from a vector. Loop ends count only if both give them. */
export function differences(vector: Vector, answer: Answer): Difference[] {
  if (vector.kind === "program") return stateDifferences(vector, answer as State);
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

const REGISTER_ORDER = new Map([...REGISTERS.keys()].map((name, place) => [name, place]));
const placeOf = ({ name }: RegisterDifference): number => REGISTER_ORDER.get(name) ?? REGISTER_ORDER.size;

function stateDifferences(vector: ProgramVector, state: State): Difference[] {
  const { initial, expected, ignore } = vector;
  const found: RegisterDifference[] = [];
  const compare = (name: RegisterName, wanted: string): void => {
    const actual = state[name] ?? "0x0";
    if (actual === wanted || !((BigInt(actual) ^ BigInt(wanted)) & ~BigInt(ignore?.[name] ?? 0))) return;
    found.push({ kind: "register", name, expected: wanted, actual, unchanged: expected[name] === undefined });
  };

  let name: keyof State;
  for (name in expected) if (name !== "memory") compare(name, expected[name] as string);
  for (name in initial) {
    if (name !== "memory" && expected[name] === undefined) compare(name, initial[name] as string);
  }
  for (name in state) {
    if (name !== "memory" && initial[name] === undefined && expected[name] === undefined)
      compare(name, "0x0");
  }
  found.sort((first, second) => placeOf(first) - placeOf(second));
  return initial.memory || expected.memory || state.memory
    ? [...found, ...memoryDifferences(vector, state)]
    : found;
}

/** One line that names the place, as in `r8: expected 0xa, got 0x9`. */
export function describeDifference(difference: Difference): string {
  const { expected = "nothing", actual = "nothing" } = difference;
  const values = `expected ${expected}, got ${actual}`;
  switch (difference.kind) {
    case "register":
      return `${difference.name}: ${values}${difference.unchanged ? " (it should not have changed)" : ""}`;
    case "memory":
      return `memory at ${difference.address}: ${values}`;
    default:
      return `${difference.kind}[${difference.step}]: ${values}`;
  }
}
