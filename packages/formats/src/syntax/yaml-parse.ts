import { type CST, Lexer, type LineCounter, Parser } from "yaml";
import { inMebibytes, LIMITS } from "../limits";
import { abridged } from "../text/printable";

export type Refuse = (cause: string, offset: number) => never;

const TOKENS_IN_A_BATCH = 5_000;
/** A long token counts as several. */
const CHARACTERS_PER_TOKEN = 16;
/** The parser may still add a comment to the item before the one in hand. */
const UNFINISHED_ITEMS = 2;

const keyOf = (item?: CST.CollectionItem): string | undefined =>
  item?.key?.type === "scalar" ? item.key.source : undefined;

/**
 * If the parser is inside the top-level list `listKey`, takes the finished items away from it, and gives them as a
 * document that also has the keys above the list. `format` must be among those, or the batch could not be read.
 */
function takeBatch([document, map, list]: CST.Token[], listKey: string): CST.Document | undefined {
  if (document?.type !== "document" || map?.type !== "block-map" || list?.type !== "block-seq") return;
  if (list.items.length <= UNFINISHED_ITEMS || keyOf(map.items.at(-1)) !== listKey) return;
  if (!map.items.some((item) => keyOf(item) === "format")) return;
  const finished = { ...list, items: list.items.splice(0, list.items.length - UNFINISHED_ITEMS) };
  const items = map.items.map((item) => (item === map.items.at(-1) ? { ...item, value: finished } : item));
  return { ...document, value: { ...map, items } as CST.BlockMap };
}

/**
 * Feeds the parser a token at a time, so that a limit stops it before it has eaten the memory. Its syntax tree
 * takes some hundred times the size of the text, so a long list is handed on in batches.
 */
export function* parseWithinLimits(
  text: string,
  lines: LineCounter,
  refuse: Refuse,
  listKey?: string,
): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let held = 0;
  let batchAt = TOKENS_IN_A_BATCH;
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme.length > LIMITS.yamlScalarCharacters) {
      const limit = inMebibytes(LIMITS.yamlScalarCharacters);
      refuse(`a value or comment is longer than the limit of ${limit}`, parser.offset);
    }
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") refuse(`not valid YAML: ${abridged(token.message)}`, token.offset);
      if (token.type === "document" && token.value && "items" in token.value)
        [held, batchAt] = [0, TOKENS_IN_A_BATCH];
      yield token;
    }
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) {
      refuse(`nested deeper than the limit of ${LIMITS.nesting} levels`, parser.offset);
    }
    held += 1 + Math.floor(lexeme.length / CHARACTERS_PER_TOKEN);
    if (held > LIMITS.yamlTokens) {
      refuse(`more than the limit of ${LIMITS.yamlTokens} YAML tokens in one piece`, parser.offset);
    }
    const batch = held >= batchAt && listKey !== undefined && takeBatch(parser.stack, listKey);
    if (!batch) continue;
    // Every batch repeats the keys above the list, so none is made smaller than the first, which held them.
    [held, batchAt] = [0, Math.min(held, LIMITS.yamlTokens / 2)];
    yield batch;
  }
  yield* parser.end();
}
