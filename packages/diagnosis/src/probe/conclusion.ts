import { PROFILES, type Profile, READING_NAMES, type Readings } from "@svconform/spec-model";
import { readingFlags } from "../diagnose/model-notes";

/** Names the profile or the mix that was found. `assumed` is what `run` would judge the device by. */
export function conclusionLines(found: Partial<Readings>, assumed: Readings): string[] {
  const names = READING_NAMES.filter((name) => found[name] !== undefined);
  if (names.length === 0) return ["profile: undetermined"];
  const votes = (profile: Profile): number => names.filter((name) => found[name] === profile).length;
  const [nearest] = PROFILES.toSorted((first, second) => votes(second) - votes(first));
  const departures = Object.fromEntries(Object.entries(found).filter(([, value]) => value !== nearest));
  const flags = [`--profile ${nearest}`, ...readingFlags(departures)].join(" ");
  const isPure = votes(nearest) === names.length;
  const extent =
    names.length < READING_NAMES.length
      ? `, as far as ${names.length} of ${READING_NAMES.length} readings show`
      : "";
  const misjudged = names.filter((name) => found[name] !== assumed[name]);
  return [
    `profile: ${isPure ? nearest : "mixed"}${extent}`,
    ...(misjudged.length > 0 ? [`its greeting or your flags say otherwise of ${misjudged.join(", ")}`] : []),
    `run it with: ${flags}`,
  ];
}
