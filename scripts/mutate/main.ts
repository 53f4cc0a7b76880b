// npm run mutate [-- --only FILE_PREFIX] [-- PATH...]: see docs/mutation.md.
import { parseArgs } from "node:util";
import { readVectors } from "../../packages/formats/src/index";
import { instrument, type Mutant } from "./instrument";
import { accountedKeys, discrepancies, readAccounts } from "./survivors";
import { caseOf, type Fate, Trials } from "./trial";

const LEAST_PERCENT = 97;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: "string" } } });
const inRun = (file: string): boolean => file.startsWith(values.only ?? "");

const instrumented = await instrument();
// The order is scattered, so that a mutant soon meets vectors of every topic.
const cases = [...readVectors(positionals)]
  .map((vector, place) => ({ test: caseOf(vector), rank: Math.imul(place, 0x9e3779b1) }))
  .sort((a, b) => a.rank - b.rank)
  .map(({ test }) => test);
const trials = new Trials(instrumented, cases);

const results: (Mutant & { fate: Fate })[] = [];
for (const [number, mutant] of instrumented.mutants.entries()) {
  if (!inRun(mutant.file)) continue;
  const fate = trials.fateOf(number);
  results.push({ ...mutant, fate });
  if (fate === "survived")
    console.error(`${number}/${instrumented.mutants.length} ${mutant.file}:${mutant.line}: ${mutant.name}`);
}

const survivors = results.filter(({ fate }) => fate === "survived");
const countOf = (wanted: Fate): number => results.filter(({ fate }) => fate === wanted).length;
const percent = (100 * (results.length - survivors.length)) / results.length;
const accounts = readAccounts();
const problems = discrepancies(survivors, accounts, inRun);
const listed = (kind: string): number =>
  accounts.filter((account) => account.kind === kind).flatMap(accountedKeys).length;

for (const problem of problems) console.log(problem);
console.log(
  `${cases.length} vectors, ${results.length} mutants (${instrumented.excluded} more are out of scope)`,
);
console.log(
  `killed: ${countOf("wrong result")} by a wrong result or a refusal, ${countOf("crash")} crashed, ${countOf("endless")} never ended`,
);
console.log(
  `survived: ${survivors.length}; listed: ${listed("equivalent")} equivalent, ${listed("withheld")} withheld`,
);
console.log(`${percent.toFixed(2)}% killed`);
if (problems.length > 0 || !(percent >= LEAST_PERCENT)) process.exitCode = 1;
