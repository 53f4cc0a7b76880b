import { EncodingError } from "../encoding/encoding-error";
import { memoize } from "../memo";
import { obeyDirective } from "./directives";
import { Expander, type Includer } from "./expander";
import { Sections } from "./sections";
import type { Statement } from "./source";
import { assembleInstruction } from "./statement";
import { Symbols } from "./symbols";
import { UNKNOWN, type Value } from "./value";

/** A fault in assembly text. */
export class AssemblyError extends Error {
  override readonly name = "AssemblyError";

  constructor(
    /** Counted from 1. For a fault in a macro or an included file, the line that led there. */
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** A pass gives values to the symbols that rest on those of the pass before. */
const MOST_PASSES = 10;

/** Enough for the lines that vectors repeat. A larger cache is slower, as few lines of random vectors come again. */
const REMEMBERED_LINES = 1 << 12;

/** Knows no name, and not even the address. */
const NO_SYMBOLS: Symbols = new Symbols(() => {
  NO_SYMBOLS.missing = "the address";
  return UNKNOWN;
});

/** The words of an instruction that names no symbol, or null. */
const standaloneWords = memoize((text: string): number[] | null => {
  NO_SYMBOLS.missing = undefined;
  const words = assembleInstruction(text, NO_SYMBOLS);
  return NO_SYMBOLS.missing ? null : words;
}, REMEMBERED_LINES);

function errorAt(trail: Expander["trail"], cause: string): AssemblyError {
  const { line, file } = trail[trail.length - 1];
  const inner = trail.length > 1 ? ` (at ${file === undefined ? "line " : `${file}:`}${line})` : "";
  return new AssemblyError(trail[0].line, cause + inner);
}

interface Pass {
  code: number[];
  values: ReadonlyMap<string, Value>;
  /** The first use of a symbol that had no value. */
  gap?: { trail: Expander["trail"]; cause: string };
}

function makePass(lines: readonly string[], include?: Includer, earlier?: Pass): Pass {
  const sections = new Sections();
  const symbols = new Symbols(() => sections.here(), earlier?.values);
  const pass: Pass = { code: sections.code, values: symbols.firstValues };
  const expander = new Expander(symbols, obey, include);

  function obey(statement: Statement): void {
    const { name, text, rest } = statement;
    if (name === ":") symbols.label(rest);
    else if (name[0] === ".") obeyDirective(statement, { sections, symbols });
    else {
      const known = symbols.variables.size === 0 && standaloneWords(text);
      sections.instruction(known || assembleInstruction(text, symbols));
    }
    if (symbols.missing) pass.gap ??= { trail: [...expander.trail], cause: symbols.missing };
    symbols.missing = undefined;
  }

  try {
    expander.file(lines);
    return pass;
  } catch (error) {
    throw error instanceof EncodingError ? errorAt(expander.trail, error.message) : error;
  }
}

const knownCount = ({ values }: Pass): number =>
  [...values.values()].filter((value) => value !== UNKNOWN).length;

/** As `assemble`, with a way to find the files that `.include` names. */
export function assembleIncluding(lines: readonly string[], include: Includer | undefined): number[] {
  let earlier: Pass | undefined;
  for (let count = 1; ; count++) {
    const pass = makePass(lines, include, earlier);
    if (!pass.gap) return pass.code;
    const isStuck = earlier && knownCount(pass) === knownCount(earlier);
    if (isStuck || count === MOST_PASSES) throw errorAt(pass.gap.trail, pass.gap.cause);
    earlier = pass;
  }
}

/** Assembles GNU assembly with Libre-SOC's `sv.` syntax into 32-bit words. Throws an `AssemblyError`. */
export const assemble = (source: string | readonly string[]): number[] =>
  assembleIncluding(typeof source === "string" ? source.split(/\r\n?|\n/) : source, undefined);
