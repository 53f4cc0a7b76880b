import { extract, hexWord } from "../bits";
import { type Definition, PRIMARY } from "../instructions/definition";
import { INSTRUCTIONS, SET_UP_INSTRUCTIONS } from "../instructions/table";
import { memoize, memoizeWords } from "../memo";
import { illegal, undefinedBehaviour, unsupported } from "../outcome";
import { extendRegister } from "./extra";
import { fieldsMask, readField } from "./field-bits";
import { type Instruction, modeClassOf } from "./instruction";
import { decodePrefix, isPrefix } from "./prefix";
import { unvectorizable } from "./unvectorizable";

/** Primary opcodes under which the Power ISA defines nothing, or nothing but the set-up instructions. */
const UNASSIGNED_PRIMARIES = [0, 5, 9, 22];
const primaryOf = (word: number): number => extract(word, PRIMARY);
const underPrimary = memoize((primary: number) =>
  [...INSTRUCTIONS.values()].filter(({ opcode }) => primaryOf(opcode.bits) === primary),
);

export function definitionOf(word: number): Definition {
  const definition = underPrimary(primaryOf(word)).find(({ opcode }) => (word & opcode.mask) === opcode.bits);
  if (!definition) {
    if (UNASSIGNED_PRIMARIES.includes(primaryOf(word))) throw illegal("no-such-opcode", hexWord(word));
    throw unsupported("instruction", hexWord(word));
  }
  return definition;
}

const bitsOfFields = memoize(fieldsMask);

const decodePlain = memoizeWords((word: number): Instruction => {
  const definition = definitionOf(word);
  const { opcode, fields, hasRc = false } = definition;
  const meaningful = opcode.mask | bitsOfFields(fields) | Number(hasRc);
  if (word & ~meaningful) {
    // SVP64 traps on its reserved bits. The Power ISA does not on its own.
    const bits = `the spare bits of ${definition.mnemonic}`;
    if (SET_UP_INSTRUCTIONS.includes(definition)) throw illegal("reserved-value", bits);
    throw undefinedBehaviour("reserved-value", bits);
  }
  const operands: Record<string, number> = {};
  for (const field of fields) operands[field.name] = readField(word, field);
  return { definition, operands, vectors: [], rc: hasRc && (word & 1) === 1, prefix: undefined };
});

const decodePrefixed = memoizeWords((prefixWord: number, word: number): Instruction => {
  if (isPrefix(word)) throw illegal("unvectorizable", "another prefix");
  const foreign = unvectorizable(word);
  if (foreign) throw illegal("unvectorizable", foreign);
  const plain = decodePlain(word);
  const { definition } = plain;
  const profile = definition.vector;
  if (!profile) {
    // ISACaller runs sv.setvl, so no trap can be demanded of that one.
    const traps = SET_UP_INSTRUCTIONS.includes(definition) && definition.mnemonic !== "setvl";
    if (traps) throw illegal("unvectorizable", definition.mnemonic);
    throw unsupported("prefixed-form", definition.mnemonic);
  }
  const { prefix, extras } = decodePrefix(prefixWord, modeClassOf(definition, plain.rc), profile);
  const operands = { ...plain.operands };
  const vectors: string[] = [];
  for (const [position, field] of profile.extraOrder.entries()) {
    const { number, vector } = extendRegister(
      field.kind,
      operands[field.name],
      extras[position],
      profile.extraBits,
    );
    operands[field.name] = number;
    if (vector) vectors.push(field.name);
  }
  return { definition, operands, vectors, rc: plain.rc, prefix };
});

/** The instruction that starts at `code[at]`. */
export function decode(code: ArrayLike<number>, at: number): Instruction {
  if (!isPrefix(code[at])) return decodePlain(code[at]);
  if (at + 1 === code.length) throw illegal("prefix-without-suffix");
  return decodePrefixed(code[at], code[at + 1]);
}
