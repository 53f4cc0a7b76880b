import { EncodingError } from "../encoding/encoding-error";
import { BINARY, constant, kindOfResult, UNARY, UNKNOWN, type Value } from "./value";

/** Gives the value of a name: a symbol, a register, `.`, or a local label such as `1b`. */
export type Names = (name: string) => Value;

const TOKEN = /\s*([\w.$]+|%(?:r|f|cr)\d+\b|'\\?.'?|<<|>>|<>|[<>=!]=|&&|\|\||!\s*!|\S)/giy;
const NAME = /^([%a-z_.$][\w.$]*|\d+[bf])$/i;
const ONE_NAME = /^[a-z_]\w*$/i;
const NUMBER = /^(0x[\da-f]+|0b[01]+|\d+)$/i;
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const DEEPEST_NESTING = 100;

function literal(token: string): Value | undefined {
  const [, backslash, character] = /^'(\\?)([ -~])'?$/.exec(token) ?? [];
  if (character) {
    const meant = backslash && !"\\'\"".includes(character) ? ESCAPES[character] : character;
    return meant ? constant(BigInt(meant.charCodeAt(0))) : undefined;
  }
  const digits = token.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  if (!NUMBER.test(digits)) return undefined;
  // Assemblers disagree on whether this is octal.
  if (digits[0] === "0" && /^\d+$/.test(digits) && Number(digits) > 9)
    throw new EncodingError(`${token} is ambiguous: write it without the leading zero`);
  if (Number(digits) > 2 ** 64 || BigInt(digits) >> 64n)
    throw new EncodingError(`${token} is wider than 64 bits`);
  return constant(BigInt(digits));
}

/** The value of an expression in GNU as's syntax, or nothing if the text is none. */
export function evaluate(text: string, names: Names): Value | undefined {
  if (ONE_NAME.test(text)) return names(text);
  // GNU as drops spaces before it reads operators, so that "! !" is "!!".
  const tokens = Array.from(text.trim().matchAll(TOKEN), ([, token]) => token.replace(/^!\s+/, "!"));
  let next = 0;

  function operand(depth: number): Value | undefined {
    if (depth > DEEPEST_NESTING) throw new EncodingError("the expression is nested too deeply");
    const token = tokens[next++] ?? "";
    if (token === "(") {
      const inner = operation(0, depth + 1);
      return tokens[next++] === ")" ? inner : undefined;
    }
    // Before an operand, "!!" is not one operator but two.
    const signs = token === "!!" ? ["!", "!"] : [token];
    const unary = UNARY.get(signs[0]);
    if (!unary) return token !== "%" && NAME.test(token) ? names(token) : literal(token);
    const value = operand(depth + 1);
    if (value?.kind !== "number") return value === UNKNOWN ? UNKNOWN : undefined;
    return constant(signs.reduce(unary, value.number));
  }

  function operation(lowestRank: number, depth: number): Value | undefined {
    let left = operand(depth);
    while (left) {
      const sign = tokens[next];
      const binary = BINARY.get(sign);
      if (!binary || binary.rank < lowestRank) break;
      next++;
      const right = operation(binary.rank + 1, depth);
      if (!right) return undefined;
      if (left === UNKNOWN || right === UNKNOWN) left = UNKNOWN;
      else {
        const kind = kindOfResult(left, sign, right);
        left = kind && { ...kind, number: BigInt.asIntN(64, binary.apply(left.number, right.number)) };
      }
    }
    return left;
  }

  const value = operation(0, 0);
  return next === tokens.length ? value : undefined;
}
