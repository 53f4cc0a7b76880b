import type { BitSet } from "./bit-set";
import type { Trait } from "./traits";

const MOST_TRAITS = 3;
/** How many of the best combinations of each length are tried with one trait more. */
const BEAM = 6;
/** Each trait has to earn its place, or chance would always supply one more. A feature is the plainer answer. */
const PRICE: Record<Trait["type"], number> = { reading: 1.1, feature: 1.1, rule: 1.15, folder: 1.15 };
/** Any one or two failures share something, which tells only if few passes have it too. */
const FEWEST_TELLING_FAILURES = 3;
const MOST_PASSES_AGAINST_FEW = 10;

/** The failing and the passing vectors that have all of some traits. */
export interface Suspect {
  traits: Trait[];
  failing: BitSet;
  passing: BitSet;
  merit: number;
}

/** Grows with the failures explained, and falls fast with the passes that speak against the explanation. */
const meritOf = (traits: Trait[], failures: number, passes: number): number =>
  traits.reduce((merit, { type }) => merit / PRICE[type], failures * (failures / (failures + passes)) ** 2);

/** The best few ways to improve these suspects by one more trait. Of equals, the earlier trait wins. */
function narrowings(suspects: Suspect[], all: Trait[]): Suspect[] {
  const better = suspects.flatMap((suspect) =>
    all.flatMap((trait) => {
      const failures = suspect.failing.overlap(trait.vectors);
      if (failures === 0) return [];
      const traits = [...suspect.traits, trait];
      const merit = meritOf(traits, failures, suspect.passing.overlap(trait.vectors));
      return suspect.traits.length === 0 || merit > suspect.merit ? { suspect, trait, traits, merit } : [];
    }),
  );
  return better
    .sort((first, second) => second.merit - first.merit)
    .slice(0, BEAM)
    .map(({ suspect, trait, traits, merit }) => ({
      traits,
      failing: suspect.failing.and(trait.vectors),
      passing: suspect.passing.and(trait.vectors),
      merit,
    }));
}

const isTelling = ({ failing, passing }: Suspect): boolean =>
  failing.size >= FEWEST_TELLING_FAILURES || passing.size <= MOST_PASSES_AGAINST_FEW;

/** The combination of traits that best tells failures from passes, if any does better than none. */
export function likeliestSuspect(failing: BitSet, passing: BitSet, traits: Trait[]): Suspect | undefined {
  const everyone: Suspect = { traits: [], failing, passing, merit: meritOf([], failing.size, passing.size) };
  let [best, beam] = [everyone, [everyone]];
  for (let length = 1; length <= MOST_TRAITS; length++) {
    beam = narrowings(beam, traits);
    best = beam.find((suspect) => suspect.merit > best.merit && isTelling(suspect)) ?? best;
  }
  return best === everyone ? undefined : best;
}
