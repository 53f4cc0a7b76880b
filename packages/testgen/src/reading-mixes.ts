import { memoize, PROFILES, READING_NAMES, type ReadingName, type Readings } from "@svconform/spec-model";

// Equal mixes are one object, so that each keeps its machine.
const mixSpelled = memoize(
  (values: string) =>
    Object.fromEntries(values.split(" ").map((value, at) => [READING_NAMES[at], value])) as Readings,
);

export const withReadings = (base: Readings, changed: Partial<Readings>): Readings =>
  mixSpelled(READING_NAMES.map((name) => changed[name] ?? base[name]).join(" "));

/** `base` with every combination of values for the readings in `names`. */
export const everyMix = (base: Readings, names: readonly ReadingName[]): Readings[] =>
  names.reduce(
    (mixes, name) => mixes.flatMap((mix) => PROFILES.map((value) => withReadings(mix, { [name]: value }))),
    [withReadings(base, {})],
  );

/**
 * Those of the consulted readings whose other value changes the outcome, alone or together with others.
 * Each of `aspects` gives a part of the outcome as a text. A later one is asked only where the earlier ones agree.
 */
export function decisiveReadings(
  readings: Readings,
  consulted: readonly ReadingName[],
  ...aspects: ((mix: Readings) => string)[]
): Partial<Readings> | undefined {
  if (consulted.length === 0) return undefined;
  const remembered = aspects.map((aspect) => memoize(aspect));
  const decidesIn = (mix: Readings, name: ReadingName): boolean =>
    remembered.some((aspect) => new Set(everyMix(mix, [name]).map(aspect)).size > 1);
  // Most decide alone, and then no other mix need be run.
  const decides = (name: ReadingName): boolean =>
    decidesIn(readings, name) || everyMix(readings, consulted).some((mix) => decidesIn(mix, name));
  const names = READING_NAMES.filter((name) => consulted.includes(name) && decides(name));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, readings[name]])) : undefined;
}
