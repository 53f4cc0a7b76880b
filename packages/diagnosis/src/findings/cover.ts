import { likeliestSuspect, priceOf, type Sample, type Suspect, savingsIn, suspectOf } from "./contrast";
import type { Trait } from "./traits";

/** What this many suspects leave unexplained counts as scattered. */
const MOST_SUSPECTS = 40;
/** A trait that lowers the share of failures by less than this when it is left out is not worth naming. */
const NEEDLESS = 0.03;

/** Of two suspects without passes, the larger is the surer. */
const guiltOf = ({ failing, passing }: Sample): number => failing.size / (failing.size + passing.size + 1);

/** Sets the likeliest suspect aside, and asks again of the rest. */
function peel(sample: Sample, traits: Trait[]): Suspect[] {
  const suspects: Suspect[] = [];
  let rest = sample;
  while (suspects.length < MOST_SUSPECTS) {
    const suspect = likeliestSuspect(rest, traits);
    if (!suspect) break;
    suspects.push(suspect);
    rest = { failing: rest.failing.without(suspect.failing), passing: rest.passing.without(suspect.passing) };
  }
  return suspects;
}

function withoutNeedlessTraits(suspect: Suspect, sample: Sample): Suspect {
  const wider = suspect.traits.map((_, place) => suspectOf(sample, suspect.traits.toSpliced(place, 1)));
  const enough = wider.find(
    (other) => other.traits.length > 0 && guiltOf(other) > guiltOf(suspect) - NEEDLESS,
  );
  return enough ? withoutNeedlessTraits(enough, sample) : suspect;
}

/** Suspects that share a sample's failures out among them. A failure goes to the surest suspect that has it. */
export function cover(sample: Sample, traits: Trait[]): Suspect[] {
  const candidates = peel(sample, traits).map((suspect) =>
    withoutNeedlessTraits(suspectOf(sample, suspect.traits), sample),
  );
  const chosen: Suspect[] = [];
  for (let rest = sample; candidates.length > 0; ) {
    const left = candidates.map((candidate) => ({
      ...candidate,
      failing: candidate.failing.and(rest.failing),
    }));
    const guilts = left.map(guiltOf);
    const place = guilts.indexOf(Math.max(...guilts));
    const suspect = left[place];
    candidates.splice(place, 1);
    if (savingsIn(rest)(suspect.failing.size, suspect.passing.size) <= priceOf(suspect.traits)) continue;
    chosen.push(suspect);
    rest = { ...rest, failing: rest.failing.without(suspect.failing) };
  }
  return chosen;
}
