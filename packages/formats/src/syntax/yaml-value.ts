import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type Scalar } from "yaml";
import { isMapping } from "../format-error";
import { LIMITS } from "../limits";
import { quoted } from "../text/printable";
import type { Refuse } from "./yaml-parse";

const NULL = /^(|~|null|Null|NULL)$/;
const HARMLESS_TAG = /^tag:yaml\.org,2002:(str|int|float|map|seq)$/;
/** So that aliases to a long string count for what they will cost. */
const CHARACTERS_PER_VALUE = 32;

type Child = ParsedNode | null;

/** Turns one file's nodes into plain data: resolves aliases within a budget, merges `<<`, refuses repeated keys. */
export function valueConverter(refuse: Refuse): (node: Child) => unknown {
  const anchors = new Map<string, { value: unknown; size: number; offset: number }>();
  let totalSize = 0;
  let aliasedSize = 0;

  function convert(node: Child): unknown {
    if (node === null) return null;
    if (isAlias(node)) return resolve(node.source, node.range[0]);
    if (node.tag && !HARMLESS_TAG.test(node.tag))
      refuse(`unknown YAML tag ${quoted(node.tag)}`, node.range[0]);
    const sizeBefore = totalSize++;
    let value: unknown;
    if (isScalar(node)) value = scalar(node);
    else if (isMap(node)) value = mapping(node.items);
    else
      value = node.items.map((item) => (isPair<ParsedNode, Child>(item) ? mapping([item]) : convert(item)));
    // An anchor above a long list is seen again with each batch, and must not displace a later one of its name.
    if (node.anchor && node.range[0] > (anchors.get(node.anchor)?.offset ?? -1)) {
      anchors.set(node.anchor, { value, size: totalSize - sizeBefore, offset: node.range[0] });
    }
    return value;
  }

  function scalar({ source, type }: Scalar.Parsed): string | null {
    totalSize += Math.floor(source.length / CHARACTERS_PER_VALUE);
    return type === "PLAIN" && NULL.test(source) ? null : source;
  }

  function resolve(name: string, offset: number): unknown {
    const anchor = anchors.get(name);
    if (!anchor) {
      const advice = "if it is a vector operand, put the instruction in quotes";
      return refuse(`the alias ${quoted(`*${name}`)} has no anchor before it; ${advice}`, offset);
    }
    totalSize += anchor.size;
    aliasedSize += anchor.size;
    if (aliasedSize > LIMITS.aliasedValues) {
      refuse(`aliases expand to more than the limit of ${LIMITS.aliasedValues} values`, offset);
    }
    return anchor.value;
  }

  function mapping(pairs: readonly Pair<ParsedNode, Child>[]): Record<string, unknown> {
    const own: Record<string, unknown> = {};
    let merged: unknown[] | undefined;
    for (const pair of pairs) {
      const offset = pair.key.range[0];
      const key = convert(pair.key);
      if (typeof key !== "string" || key === "__proto__") refuse("this cannot be a key", offset);
      if (key === "<<" ? merged : Object.hasOwn(own, key)) refuse(`duplicate key ${quoted(key)}`, offset);
      if (key !== "<<") own[key] = convert(pair.value);
      else {
        merged = [convert(pair.value)].flat();
        if (!merged.every(isMapping)) refuse("only mappings can be merged with <<", offset);
      }
    }
    // A mapping's own keys win over merged ones, and earlier sources over later ones.
    return merged
      ? Object.fromEntries([own, ...merged].reverse().flatMap((from) => Object.entries(from as object)))
      : own;
  }

  return convert;
}
