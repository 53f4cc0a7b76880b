import { encode } from "../encoding/encode";
import { EncodingError } from "../encoding/encoding-error";
import type { Prefix } from "../encoding/prefix-fields";
import type { Definition } from "../instructions/definition";
import { isRegister } from "../instructions/fields";
import { INSTRUCTIONS } from "../instructions/table";
import { memoize } from "../memo";
import { ALIAS_NAMES, expandAlias } from "./aliases";
import { LINK_BRANCHES } from "./link-register";
import { parseModifiers } from "./modifiers";
import { parseOperand, plainNumber } from "./operand-text";
import { splitList } from "./source";
import type { Symbols } from "./symbols";

/** Writes operands in the syntax of `definition`: commas, and brackets round a base register. */
export function joinOperands(definition: Definition, texts: string[]): string {
  const hasBase = definition.fields.some(({ kind }) => kind === "displacement");
  return hasBase ? `${texts[0]},${texts[1]}(${texts[2]})` : texts.join(",");
}

/** The two parts of `D(RA)`, either of which may have brackets of its own. */
function splitAddress(text: string): string[] {
  let depth = 0;
  for (let at = text.length - 1; at > 0 && text.endsWith(")"); at--) {
    if (text[at] === ")") depth++;
    if (text[at] === "(" && --depth === 0) return [text.slice(0, at).trim(), text.slice(at + 1, -1).trim()];
  }
  return [];
}

function splitOperands(definition: Definition, written: string[]): string[] {
  const { mnemonic, fields } = definition;
  let texts = written;
  if (fields.some(({ kind }) => kind === "displacement")) {
    texts = written.length === 2 ? [written[0], ...splitAddress(written[1])] : [];
  }
  if (texts.length === fields.length) return texts;
  const names = fields.map(({ name }) => name);
  throw new EncodingError(`${mnemonic} takes ${fields.length} operands: ${joinOperands(definition, names)}`);
}

function lookUp(mnemonic: string, operandCount: number): Definition {
  const link = LINK_BRANCHES.get(mnemonic);
  const definition = INSTRUCTIONS.get(link?.like ?? mnemonic);
  if (definition && (!link || operandCount + link.implied.length === definition.fields.length))
    return definition;
  throw new EncodingError(
    link || ALIAS_NAMES.has(mnemonic)
      ? `${mnemonic} does not take ${operandCount} operands`
      : `unknown or unsupported instruction "${mnemonic}"`,
  );
}

/** A modifier in lower case, with `r3` for `%r3` and for a symbol that is set to it. */
function plainModifier(text: string, variables: Symbols["variables"]): string {
  const [, start, name] = /^([sd]?m=(?:~|1<<)?)%?(.+)$/i.exec(text) ?? [];
  const value = variables.get(name);
  return (start ? start + (value?.kind === "gpr" ? `r${value.number}` : name) : text).toLowerCase();
}

/** What the first word of an instruction says, such as `sv.add./m=r3`. */
interface Head {
  mnemonic: string;
  prefixed: boolean;
  rc: boolean;
  modifiers: string[];
  prefixFor(definition: Definition): Prefix;
}

function parseHead(head: string, variables: Symbols["variables"]): Head {
  const [written, ...modifierTexts] = head.split("/");
  const name = written.toLowerCase();
  const modifiers = modifierTexts.map((text) => plainModifier(text, variables));
  const [prefixed, rc] = [name.startsWith("sv."), name.endsWith(".")];
  const mnemonic = name.slice(prefixed ? 3 : 0, rc ? -1 : undefined);
  return {
    mnemonic,
    prefixed,
    rc,
    modifiers,
    prefixFor: memoize((definition) => parseModifiers(modifiers, definition, rc)),
  };
}

/** For a program without `.set`. Lines that differ only in their operands are many. */
const plainHead = memoize((head: string) => parseHead(head, new Map()));

/** The words of one instruction, given without label or comment. They are zeros while an operand has no value. */
export function assembleInstruction(statement: string, symbols: Symbols): number[] {
  const space = statement.search(/\s/);
  const head = space < 0 ? statement : statement.slice(0, space);
  const { mnemonic, prefixed, rc, modifiers, prefixFor } =
    symbols.variables.size === 0 ? plainHead(head) : parseHead(head, symbols.variables);
  const given = splitList(statement.slice(head.length).trim());
  const expanded = expandAlias(mnemonic, given);
  const definition = lookUp(expanded.mnemonic, expanded.operands.length);
  const link = LINK_BRANCHES.get(expanded.mnemonic);
  if (rc && !definition.hasRc) throw new EncodingError(`${expanded.mnemonic} has no Rc=1 form`);
  if (link && prefixed) throw new EncodingError(`${expanded.mnemonic} with a prefix is unsupported`);
  if (!prefixed && modifiers.length > 0) throw new EncodingError(`/${modifiers[0]} needs the sv. prefix`);

  const texts = splitOperands(definition, link ? [...expanded.operands, ...link.implied] : expanded.operands);
  const operands: Record<string, number> = {};
  const vectors: string[] = [];
  for (let position = 0; position < texts.length; position++) {
    const field = definition.fields[position];
    const isVector = texts[position][0] === "*" && isRegister(field);
    if (isVector && !prefixed) throw new EncodingError(`the vector ${texts[position]} needs the sv. prefix`);
    if (isVector) vectors.push(field.name);
    const text = isVector ? texts[position].slice(1).trim() : texts[position];
    const value = plainNumber(text) ?? parseOperand(text, field, symbols);
    if (value === undefined) return prefixed ? [0, 0] : [0];
    operands[field.name] = Number(value);
  }
  // The upper half of a constant is usually written unsigned.
  if (definition.mnemonic === "addis" && operands.SI >= 0x8000 && operands.SI <= 0xffff)
    operands.SI -= 0x10000;
  const prefix = prefixed ? prefixFor(definition) : undefined;
  const words = encode({ definition, operands, vectors, rc, prefix });
  return link ? words.map(link.change) : words;
}
