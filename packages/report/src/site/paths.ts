import { createHash } from "node:crypto";
import { memoize } from "@svconform/spec-model";

const LONGEST_SLUG = 64;

/** Safe in a path, a URL and an HTML id, on any system. Different texts may share one. */
export const slugOf = (text: string): string =>
  (text.toLowerCase().match(/[a-z\d]+/g) ?? ["x"]).join("-").slice(0, LONGEST_SLUG);

/** A slug that belongs to this text alone, and is the same in every report. */
export const uniqueSlug = memoize(
  (text: string): string => `${slugOf(text)}-${createHash("sha256").update(text).digest("hex").slice(0, 10)}`,
);

export type ListKind = "rule" | "feature" | "topic" | "reading";

export const listPath = (kind: ListKind, name: string): string => `lists/${kind}-${uniqueSlug(name)}.html`;
export const devicePath = ({ slug }: { slug: string }): string => `devices/${slug}.html`;
export const findingPath = ({ slug }: { slug: string }, at: number): string =>
  `findings/${slug}_${at + 1}.html`;
export const badgePath = ({ slug }: { slug: string }): string => `badges/devices/${slug}.svg`;
export const COVERAGE_BADGE = "badges/coverage.svg";
export const SEARCH_INDEX = "assets/vector-index.js";

/** The explorer's address for a set-up instruction or a shape word. */
export const explorerPath = (fields: Record<string, string>): string =>
  `explorer.html#${new URLSearchParams(fields)}`;
