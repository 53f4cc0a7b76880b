import type { Vector } from "@svconform/formats";
import type { ReadingName } from "@svconform/spec-model";
import { BitSet } from "./bit-set";

const TRAIT_TYPES = ["reading", "feature", "kind", "instruction", "modifier", "rule", "folder"] as const;

/** Users name their own folders and labels, and each name takes a bit for every vector. */
const MOST_TRAITS_OF_A_TYPE = 500;

/** Something that vectors have in common, with the vectors that have it. */
export interface Trait {
  type: (typeof TRAIT_TYPES)[number];
  name: string;
  vectors: BitSet;
}

/** Numbers vectors as they come, and keeps only their traits. */
export class TraitIndex {
  private readonly sets: Record<Trait["type"], Map<string, BitSet>> = {
    reading: new Map(),
    feature: new Map(),
    kind: new Map(),
    instruction: new Map(),
    modifier: new Map(),
    rule: new Map(),
    folder: new Map(),
  };
  private count = 0;
  private sawEveryVector = true;

  /** A result has a vector's id and features, and only the vector has the rest. Gives the vector's number. */
  add({ id, requires = [] }: Pick<Vector, "id" | "requires">, vector: Vector | undefined): number {
    this.sawEveryVector &&= vector !== undefined;
    for (const name of requires) this.mark(this.sets.feature, name);
    for (const name of vector?.rules ?? []) this.mark(this.sets.rule, name);
    if (vector) this.mark(this.sets.kind, vector.kind);
    if (vector?.kind === "program") for (const line of vector.program) this.markInstruction(line);
    let reading: ReadingName;
    for (reading in vector?.readings)
      this.mark(this.sets.reading, `${reading}=${vector?.readings?.[reading]}`);
    if (requires.length === 0 && id.includes("/"))
      this.mark(this.sets.folder, id.slice(0, id.lastIndexOf("/") + 1));
    return this.count++;
  }

  /** A trait that is not known of every pass would look guilty. */
  all(): Trait[] {
    return TRAIT_TYPES.filter(
      (type) => this.sawEveryVector || type === "feature" || type === "folder",
    ).flatMap((type) => [...this.sets[type]].map(([name, vectors]) => ({ type, name, vectors })));
  }

  private markInstruction(line: string): void {
    const opcode = /^[a-z][^\s:]*(?!\S)/i.exec(line)?.[0];
    if (!opcode?.includes("/")) {
      if (opcode) this.mark(this.sets.instruction, opcode);
      return;
    }
    const [mnemonic, ...modifiers] = opcode.split("/");
    this.mark(this.sets.instruction, mnemonic);
    for (const modifier of modifiers) this.mark(this.sets.modifier, modifier);
  }

  private mark(sets: Map<string, BitSet>, name: string): void {
    let vectors = sets.get(name);
    if (!vectors) {
      if (sets.size === MOST_TRAITS_OF_A_TYPE) return;
      vectors = new BitSet();
      sets.set(name, vectors);
    }
    vectors.add(this.count);
  }
}
