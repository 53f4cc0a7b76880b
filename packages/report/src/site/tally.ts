import type { Result } from "@svconform/formats";
import { figure } from "../words";

/** What became of a vector on a device. Each has a mark and a word, so that no reader needs its colour. */
export const STATUSES = {
  pass: { mark: "✓", word: "passed", meaning: "the device gave the expected answer" },
  fail: { mark: "✗", word: "failed", meaning: "it gave a wrong answer" },
  error: { mark: "!", word: "error", meaning: "it gave no answer that could be judged" },
  known: { mark: "◆", word: "known", meaning: "a failure or an error on its list of known failures" },
  skipped: { mark: "▷", word: "skipped", meaning: "it does not support the vector" },
  unrun: { mark: "○", word: "not run", meaning: "the run left the vector out" },
  twin: {
    mark: "·",
    word: "other reading",
    meaning: "the vector is for devices that follow another reading",
  },
} as const;

export type Status = keyof typeof STATUSES;
export type Tally = Record<Status, number>;

/** A twin is no gap in a device, so it counts neither for it nor against it. */
export const APPLICABLE = (Object.keys(STATUSES) as Status[]).filter((status) => status !== "twin");

export const zeroTally = (): Tally => ({
  pass: 0,
  fail: 0,
  error: 0,
  known: 0,
  skipped: 0,
  unrun: 0,
  twin: 0,
});

export const applicable = (tally: Tally): number =>
  APPLICABLE.reduce((sum, status) => sum + tally[status], 0);

export const statusOf = (result: Result): Status =>
  result.verdict === "skipped" && result.skip === "readings" ? "twin" : result.verdict;

export const wordFor = (status: Status, count: number): string =>
  status === "error" && count !== 1 ? "errors" : STATUSES[status].word;

export const countText = (status: Status, count: number): string =>
  `${figure(count)} ${wordFor(status, count)}`;

export function countUnder(tallies: Map<string, Tally>, key: string, status: Status): void {
  const tally = tallies.get(key) ?? zeroTally();
  tally[status]++;
  tallies.set(key, tally);
}
