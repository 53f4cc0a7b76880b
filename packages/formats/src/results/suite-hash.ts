import { createHash } from "node:crypto";
import { hex, type State } from "@svconform/spec-model";
import type { Vector } from "../vector";
import type { ResultsHeader } from "./results";

const sortedPairs = (mapping: object = {}): string =>
  Object.entries(mapping)
    .map(([key, value]) => `${key}=${value}`)
    .sort()
    .join();

/** With `zeroIsBlank`, a zero says the same as no entry. Memory says the same however it is cut into runs. */
function stateText(state: State = {}, zeroIsBlank: boolean): string {
  const parts: string[] = [];
  let name: keyof State;
  for (name in state) {
    if (name !== "memory" && !(zeroIsBlank && state[name] === "0x0")) parts.push(`${name}=${state[name]}`);
  }
  return parts.sort().join() + memoryText(state.memory, zeroIsBlank);
}

function memoryText(memory: State["memory"], zeroIsBlank: boolean): string {
  let [text, next] = ["", -1n];
  for (const start in memory) {
    const bytes = memory[start];
    for (let at = 0, end = 0; at < bytes.length; at = end + 2) {
      for (end = at; end < bytes.length && !(zeroIsBlank && bytes[end] === "0" && bytes[end + 1] === "0"); )
        end += 2;
      if (end === at) continue;
      const address = BigInt(start) + BigInt(at / 2);
      text += (address === next ? "" : `@${address}=`) + bytes.slice(at, end);
      next = address + BigInt((end - at) / 2);
    }
  }
  return text;
}

/** All that decides a verdict. Titles, rules, tags and the spelling of the assembly do not. */
function contentOf(vector: Vector): string {
  const { id, kind, requires = [], readings } = vector;
  const common = `${id}\n${kind}\n${requires.toSorted()}\n${sortedPairs(readings)}\n${stateText(vector.initial, true)}`;
  if (vector.kind === "schedule") {
    const { svshape, predicate, expected } = vector;
    // The generator writes the leading zeros of a shape word, and the reader drops them.
    return `${common}\n${hex(BigInt(svshape))}\n${predicate}\n${expected.indices}\n${expected.loop_ends}`;
  }
  const { code, stop_after, interrupt_after, expected, ignore, trap } = vector;
  const content = `${common}\n${code}\n${stop_after}\n${stateText(expected, false)}\n${stateText(ignore, true)}`;
  // A key adds nothing where it is absent, so that a vector's hash outlives additions to the format.
  return content + (trap ? `\n${trap}` : "") + (interrupt_after ? `\ninterrupt ${interrupt_after}` : "");
}

/** Identifies a set of vectors. It sums their SHA-256 digests, so files, formats and order make no difference. */
export class SuiteHasher {
  private readonly sum = Buffer.alloc(32);
  private size = 0;

  /** Gives 48 bits of the vector's own digest. */
  add(vector: Vector): number {
    const digest = createHash("sha256").update(contentOf(vector)).digest();
    for (let at = 0; at < digest.length; at += 4) {
      this.sum.writeUInt32BE((this.sum.readUInt32BE(at) + digest.readUInt32BE(at)) >>> 0, at);
    }
    this.size++;
    return digest.readUIntBE(0, 6);
  }

  suite(): ResultsHeader["suite"] {
    return { hash: this.sum.toString("hex"), size: this.size };
  }
}
