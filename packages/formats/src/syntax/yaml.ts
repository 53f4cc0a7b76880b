import { Composer, type CST, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, Parser } from "yaml";
import type { ValuePath } from "../format-error";
import { InputError } from "../input-error";
import { LIMITS } from "../limits";
import { abridged } from "../text/printable";
import { plainValue } from "./yaml-value";

export interface YamlDocument {
  /** Mappings, lists, null and strings. A number stays as it was written, so no bit and no zero is lost. */
  value: unknown;
  /** The line of the value at a path, or of the nearest one above it. */
  lineOf(path: ValuePath): number;
}

type Refuse = (cause: string, offset: number) => never;

/** Feeds the parser a token at a time, so that a limit stops it before it has eaten the memory. */
function* parseWithinLimits(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let tokens = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") refuse(`not valid YAML: ${abridged(token.message)}`, token.offset);
      yield token;
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) {
      refuse(`nested deeper than the limit of ${LIMITS.nesting} levels`, parser.offset);
    }
    if (++tokens > LIMITS.yamlTokens) {
      refuse(`more than the limit of ${LIMITS.yamlTokens} YAML tokens; split the file`, parser.offset);
    }
  }
  yield* parser.end();
}

function findLine(root: unknown, path: ValuePath, lines: LineCounter): number {
  const lineOf = (node: unknown): number =>
    isNode(node) && node.range ? lines.linePos(node.range[0]).line : 0;
  let node = root;
  let line = lineOf(root);
  for (const key of path) {
    if (typeof key === "number" && isScalar(node) && node.type === "BLOCK_LITERAL")
      return lineOf(node) + 1 + key;
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : null;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    line = lineOf(pair ? pair.key : node) || line;
  }
  return line;
}

/** The documents of a YAML text that are not empty. */
export function* loadYamlDocuments(text: string, file: string): Generator<YamlDocument> {
  const lines = new LineCounter();
  const refuse: Refuse = (cause, offset) => {
    throw new InputError(cause, { file, line: lines.linePos(Math.min(offset, text.length - 1)).line || 1 });
  };
  // The library's own check for duplicate keys takes quadratic time; `plainValue` has another.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  for (const { contents, errors } of composer.compose(parseWithinLimits(text, lines, refuse))) {
    const [error] = errors;
    if (error) refuse(`not valid YAML: ${abridged(error.message)}`, error.pos[0]);
    const value = plainValue(contents, refuse);
    if (value !== null) yield { value, lineOf: (path) => findLine(contents, path, lines) };
  }
}

/** A file that holds one document. Its value is null if it holds none. */
export function loadYaml(text: string, file: string): YamlDocument {
  const [first = { value: null, lineOf: () => 1 }, second] = loadYamlDocuments(text, file);
  if (second) throw new InputError("a second YAML document; join the two", { file, line: second.lineOf([]) });
  return first;
}
