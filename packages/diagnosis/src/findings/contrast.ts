import type { BitSet } from "./bit-set";
import type { Trait } from "./traits";

// An explanation is judged by the bits that it saves in saying which vectors fail, less the bits that it takes
// to name its traits. So one that chance supplies does not pay. This is the minimum description length principle.

const MOST_TRAITS = 3;
/** How many of the best combinations of each length are tried with one trait more. */
const BEAM = 4;
/** About what it takes to name one. A feature is the plainer answer, so it is the cheaper. */
const TRAIT_BITS: Record<Trait["type"], number> = {
  reading: 5,
  feature: 6,
  kind: 5,
  instruction: 7,
  modifier: 7,
  rule: 8,
  folder: 8,
};

export interface Sample {
  failing: BitSet;
  passing: BitSet;
}

/** The part of a sample that has all of some traits. */
export interface Suspect extends Sample {
  traits: Trait[];
}

/** What it takes to say which of these vectors fail. */
function entropy(failures: number, passes: number): number {
  const bits = (count: number): number => (count === 0 ? 0 : count * Math.log2((failures + passes) / count));
  return bits(failures) + bits(passes);
}

export const priceOf = (traits: Trait[]): number =>
  traits.reduce((sum, { type }) => sum + TRAIT_BITS[type], 0);

export const suspectOf = (sample: Sample, traits: Trait[]): Suspect => ({
  traits,
  failing: traits.reduce((set, { vectors }) => set.and(vectors), sample.failing),
  passing: traits.reduce((set, { vectors }) => set.and(vectors), sample.passing),
});

/** For a sample: the bits saved by setting apart so many of its failures and passes. Innocence saves nothing. */
export function savingsIn({ failing, passing }: Sample): (failures: number, passes: number) => number {
  const [allFailures, allPasses] = [failing.size, passing.size];
  return (failures, passes) =>
    failures * allPasses <= passes * allFailures
      ? 0
      : entropy(allFailures, allPasses) -
        entropy(failures, passes) -
        entropy(allFailures - failures, allPasses - passes);
}

/** The combination of traits that best tells a sample's failures from its passes, if any pays for itself. */
export function likeliestSuspect(sample: Sample, all: Trait[]): Suspect | undefined {
  const savings = savingsIn(sample);
  let beam = [suspectOf(sample, [])];
  let best: { suspect?: Suspect; profit: number } = { profit: 0 };
  for (let length = 1; length <= MOST_TRAITS; length++) {
    const longer = beam.flatMap(({ traits: chosen, failing, passing }) =>
      all.flatMap((trait) => {
        const failures = chosen.includes(trait) ? 0 : failing.overlap(trait.vectors);
        const saved = failures && savings(failures, passing.overlap(trait.vectors));
        const traits = [...chosen, trait];
        return saved > 0 ? { traits, profit: saved - priceOf(traits) } : [];
      }),
    );
    longer.sort((first, second) => second.profit - first.profit);
    beam = longer.slice(0, BEAM).map(({ traits }) => suspectOf(sample, traits));
    if (longer[0]?.profit > best.profit) best = { suspect: beam[0], profit: longer[0].profit };
  }
  return best.suspect;
}
