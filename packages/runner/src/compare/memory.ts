import type { ProgramVector } from "@svconform/formats";
import { hex, type State } from "@svconform/spec-model";

/** Neighbouring wrong bytes within one aligned doubleword, as hex bytes in address order. */
export interface MemoryDifference {
  kind: "memory";
  address: string;
  expected: string;
  actual: string;
}

/** The bytes that are not zero, by address. Later layers lie on top of earlier ones. */
function bytesOf(...layers: State["memory"][]): Map<number, number> {
  const bytes = new Map<number, number>();
  for (const layer of layers) {
    for (const start in layer) {
      const [base, values] = [Number(start), Buffer.from(layer[start], "hex")];
      for (let offset = 0; offset < values.length; offset++) {
        if (values[offset]) bytes.set(base + offset, values[offset]);
        else bytes.delete(base + offset);
      }
    }
  }
  return bytes;
}

const hexByte = (byte = 0): string => byte.toString(16).padStart(2, "0");

export function memoryDifferences(vector: ProgramVector, state: State): MemoryDifference[] {
  const expected = bytesOf(vector.initial.memory, vector.expected.memory);
  const actual = bytesOf(state.memory);
  const ignored = bytesOf(vector.ignore?.memory);
  const wrong = new Set<number>();
  const compare = (_: number, address: number): void => {
    const flipped = (expected.get(address) ?? 0) ^ (actual.get(address) ?? 0);
    if (flipped && flipped & ~(ignored.get(address) ?? 0)) wrong.add(address);
  };
  expected.forEach(compare);
  actual.forEach(compare);

  const runs: MemoryDifference[] = [];
  for (const address of [...wrong].sort((first, second) => first - second)) {
    if (address % 8 === 0 || !wrong.has(address - 1)) {
      runs.push({ kind: "memory", address: hex(address), expected: "", actual: "" });
    }
    const run = runs[runs.length - 1];
    run.expected += hexByte(expected.get(address));
    run.actual += hexByte(actual.get(address));
  }
  return runs;
}
