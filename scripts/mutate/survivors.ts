import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Mutant } from "./instrument";

/** Mutants that no vector can kill, by file, under the reason why. */
export interface Account {
  kind: "equivalent" | "withheld";
  why: string;
  mutants: Record<string, string[]>;
}

export const readAccounts = (): Account[] =>
  parse(readFileSync(new URL("survivors.yaml", import.meta.url), "utf8"));

const keyOf = (file: string, name: string): string => `${file}: ${name}`;

export const accountedKeys = ({ mutants }: Account): string[] =>
  Object.entries(mutants).flatMap(([file, names]) => names.map((name) => keyOf(file, name)));

/** Survivors that have no account, and accounts of mutants that have died or gone. */
export function discrepancies(
  survivors: Mutant[],
  accounts: Account[],
  inRun: (file: string) => boolean,
): string[] {
  const unmatched = accounts.flatMap(accountedKeys).filter((key) => inRun(key.split(":")[0]));
  const problems: string[] = [];
  for (const { file, line, name } of survivors) {
    const place = unmatched.indexOf(keyOf(file, name));
    if (place >= 0) unmatched.splice(place, 1);
    else problems.push(`survived: ${file}:${line}: ${name}`);
  }
  return [...problems, ...unmatched.map((key) => `listed, but did not survive: ${key}`)];
}
