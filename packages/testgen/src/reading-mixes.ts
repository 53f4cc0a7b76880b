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

/** Those of the consulted readings whose other value changes the outcome, alone or together with others. */
export function decisiveReadings(
  readings: Readings,
  consulted: readonly ReadingName[],
  outcomeUnder: (mix: Readings) => string,
): Partial<Readings> | undefined {
  if (consulted.length === 0) return undefined;
  const outcomes = new Map(everyMix(readings, consulted).map((mix) => [mix, outcomeUnder(mix)]));
  const decides = (name: ReadingName): boolean =>
    [...outcomes].some(
      ([mix, outcome]) => outcomes.get(withReadings(mix, { [name]: readings[name] })) !== outcome,
    );
  const names = READING_NAMES.filter((name) => consulted.includes(name) && decides(name));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, readings[name]])) : undefined;
}
