import type { BitSet } from "./bit-set";
import type { Trait } from "./traits";

const MOST_TRAITS = 3;
/** How many of the best combinations of each length are tried with one trait more. */
const BEAM = 4;
/** A further trait has to earn its place, or chance would always supply one. */
const LEAST_GAIN = 1.1;
/** Any one or two failures share something, which tells only if few passes have it too. */
const FEWEST_TELLING_FAILURES = 3;
const MOST_PASSES_AGAINST_FEW = 10;

/** The failing and the passing vectors that have all of some traits. */
export interface Suspect {
  traits: Trait[];
  failing: BitSet;
  passing: BitSet;
}

/** Grows with the failures explained, and falls fast with the passes that speak against the explanation. */
const scoreOf = (failures: number, passes: number): number =>
  failures === 0 ? 0 : failures * (failures / (failures + passes)) ** 2;

const score = ({ failing, passing }: Suspect): number => scoreOf(failing.size, passing.size);

/** The best few ways to add one trait. Of equals, the one whose trait comes first in `traits` wins. */
function narrowings(suspects: Suspect[], traits: Trait[]): Suspect[] {
  const tried = suspects.flatMap((suspect) => {
    const least = suspect.traits.length === 0 ? 0 : LEAST_GAIN * score(suspect);
    return traits
      .map((trait) => {
        const failures = suspect.failing.overlap(trait.vectors);
        return {
          suspect,
          trait,
          merit: failures && scoreOf(failures, suspect.passing.overlap(trait.vectors)),
        };
      })
      .filter(({ merit }) => merit > least);
  });
  return tried
    .sort((first, second) => second.merit - first.merit)
    .slice(0, BEAM)
    .map(({ suspect, trait }) => ({
      traits: [...suspect.traits, trait],
      failing: suspect.failing.and(trait.vectors),
      passing: suspect.passing.and(trait.vectors),
    }));
}

/** The combination of traits that best tells failures from passes, if any does better than none. */
export function likeliestSuspect(failing: BitSet, passing: BitSet, traits: Trait[]): Suspect | undefined {
  const everyone: Suspect = { traits: [], failing, passing };
  let beam = narrowings([everyone], traits);
  let [best] = beam;
  for (let length = 2; length <= MOST_TRAITS; length++) {
    beam = narrowings(beam, traits);
    if (beam.length > 0 && score(beam[0]) > LEAST_GAIN * score(best)) [best] = beam;
  }
  if (!best || score(best) <= score(everyone)) return undefined;
  return best.failing.size >= FEWEST_TELLING_FAILURES || best.passing.size <= MOST_PASSES_AGAINST_FEW
    ? best
    : undefined;
}
