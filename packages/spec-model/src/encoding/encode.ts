import type { Field } from "../instructions/fields";
import { definitionOf } from "./decode";
import { EncodingError } from "./encoding-error";
import { type ShortForm, shortenRegister } from "./extra";
import { fieldLimits, placeField } from "./field-bits";
import { type Instruction, modeClassOf } from "./instruction";
import { encodePrefix } from "./prefix";

function checkedValue(value: number, field: Field): number {
  const [least, greatest] = fieldLimits(field);
  if (value < least || value > greatest) {
    throw new EncodingError(`${field.name} must be from ${least} to ${greatest}, not ${value}`);
  }
  if (value % field.scale !== 0) {
    throw new EncodingError(`${field.name} must be a multiple of ${field.scale}, not ${value}`);
  }
  return value;
}

function reach({ kind }: Field, extraBits: 2 | 3): string {
  if (kind === "cr" || kind === "cr-bit")
    return "scalar CR Fields up to 31 and vectors at every fourth up to 124";
  return extraBits === 3 ? "registers up to 127" : "scalars up to 63 and vectors at even registers up to 126";
}

function shortened(field: Field, { operands, vectors }: Instruction, extraBits: 2 | 3): ShortForm {
  const register = { number: operands[field.name], vector: vectors.includes(field.name) };
  const form = shortenRegister(field.kind, register, extraBits);
  if (form) return form;
  const written = `${register.vector ? "*" : ""}${register.number}`;
  throw new EncodingError(`${field.name} cannot be ${written}: it reaches ${reach(field, extraBits)}`);
}

/** `registers` are those that a prefix extends, in the order of the instruction's profile. */
function encodeWord({ definition, operands, rc }: Instruction, registers?: readonly ShortForm[]): number {
  let word = definition.opcode.bits | Number(rc);
  for (const field of definition.fields) {
    const short = registers?.find((_, position) => definition.vector?.extraOrder[position] === field);
    word |= placeField(short ? short.bits : checkedValue(operands[field.name], field), field);
  }
  const decoded = definitionOf(word);
  if (decoded !== definition)
    throw new EncodingError(`these operands are the encoding of ${decoded.mnemonic}`);
  return word >>> 0;
}

/** One word, or the prefix and then its suffix. */
export function encode(instruction: Instruction): number[] {
  const { definition, rc, prefix } = instruction;
  if (!prefix) return [encodeWord(instruction)];
  const profile = definition.vector;
  if (!profile) throw new EncodingError(`${definition.mnemonic} with a prefix is unsupported`);
  const registers = profile.extraOrder.map((field) => shortened(field, instruction, profile.extraBits));
  const extras = registers.map(({ extra }) => extra);
  return [
    encodePrefix(prefix, modeClassOf(definition, rc), profile, extras),
    encodeWord(instruction, registers),
  ];
}
