import { didYouMean, idMatcher, matchesGlob, quoted, type Shard, type Vector } from "@svconform/formats";

export interface Selection {
  /** Globs, of which an id must match one. */
  only?: string[];
  /** Tags, of which a vector must have one. */
  tags?: string[];
  shard?: Shard;
}

export function selects({ only, tags = [] }: Selection): (vector: Vector) => boolean {
  const matches = idMatcher(only);
  return (vector) =>
    matches(vector.id) && (tags.length === 0 || tags.some((tag) => vector.tags?.includes(tag)));
}

/** What one might type to select this id: itself, a folder above it, or a part of it. */
function* globsFor(id: string): Generator<string> {
  const parts = id.split("/");
  yield id;
  for (let depth = 1; depth < parts.length; depth++) yield `${parts.slice(0, depth).join("/")}/*`;
  for (const part of parts) yield `*${part}*`;
}

/** A line for each glob and tag that selects nothing, with what was probably meant. */
export function selectionSlips({ only = [], tags = [] }: Selection, suite: Iterable<Vector>): string[] {
  const [idleGlobs, idleTags, tagsSeen] = [new Set(only), new Set(tags), new Set<string>()];
  for (const vector of suite) {
    if (idleGlobs.size + idleTags.size === 0) break;
    for (const glob of idleGlobs) if (matchesGlob(glob, vector.id)) idleGlobs.delete(glob);
    for (const tag of vector.tags ?? []) {
      idleTags.delete(tag);
      tagsSeen.add(tag);
    }
  }
  function* candidates(): Generator<string> {
    for (const { id } of suite) yield* globsFor(id);
  }
  return [
    ...[...idleGlobs].map((glob) => `no id matches ${quoted(glob)}${didYouMean(glob, candidates())}`),
    ...[...idleTags].map((tag) => `no vector has the tag ${quoted(tag)}${didYouMean(tag, tagsSeen)}`),
  ];
}
