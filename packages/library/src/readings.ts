import { didYouMean, InputError, quoted } from "@svconform/formats";
import * as model from "@svconform/spec-model";
import { PROFILES, type Profile, READING_NAMES, type Readings } from "@svconform/spec-model";

// JavaScript has no types to catch a slip, and the model would take any other value for one of the two.

/** Throws an InputError unless `value` names a profile. */
export function checkProfile(value: unknown, what = "the profile"): void {
  if (PROFILES.some((profile) => profile === value)) return;
  const hint = didYouMean(String(value), PROFILES);
  throw new InputError(`${what} must be ${PROFILES.join(" or ")}, not ${quoted(value)}${hint}`);
}

/** Gives back `readings`, or throws an InputError. A key that is nothing like a reading is left alone. */
export function checkedReadings<Given extends Partial<Readings>>(readings: Given): Given {
  if (typeof readings !== "object")
    throw new InputError(`the readings must be an object, as readingsOf gives, not ${quoted(readings)}`);
  for (const [name, value] of Object.entries(readings)) {
    if (!READING_NAMES.some((known) => known === name)) {
      const hint = didYouMean(name, READING_NAMES);
      if (hint) throw new InputError(`unknown reading ${quoted(name)}${hint}`);
    } else if (value !== undefined) checkProfile(value, `the reading ${name}`);
  }
  return readings;
}

/** The readings of a profile, with `overrides` on top. */
export function readingsOf(profile: Profile, overrides: Partial<Readings> = {}): Readings {
  checkProfile(profile);
  return model.readingsOf(profile, checkedReadings(overrides));
}
