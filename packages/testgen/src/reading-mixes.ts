import {
  hasBit,
  memoize,
  PROFILES,
  type Profile,
  READING_NAMES,
  type ReadingName,
  type Readings,
  range,
} from "@svconform/spec-model";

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
  const otherValue = (name: ReadingName): Profile => PROFILES[1 - PROFILES.indexOf(readings[name])];
  // Bit k of a mix's number says that consulted reading k has its other value.
  const mixOf = memoize((number: number) => {
    const changed = consulted.filter((_, k) => hasBit(number, k));
    return withReadings(readings, Object.fromEntries(changed.map((name) => [name, otherValue(name)])));
  });
  const remembered = aspects.map((aspect) => memoize((number: number) => aspect(mixOf(number))));
  // Most decide alone, in mix 0, and then no other mix need be run.
  const decides = (k: number): boolean =>
    range(0, 1 << consulted.length).some(
      (number) =>
        !hasBit(number, k) && remembered.some((aspect) => aspect(number) !== aspect(number + (1 << k))),
    );
  const names = READING_NAMES.filter((name) => consulted.includes(name) && decides(consulted.indexOf(name)));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, readings[name]])) : undefined;
}
