import { readVectors } from "@svconform/formats";
import { PROFILES, readingsOf } from "@svconform/spec-model";

export const published = [...readVectors([])];

export const appliesTo = (readings) => (vector) =>
  Object.entries(vector.readings ?? {}).every(([name, value]) => readings[name] === value);

export const byProfile = PROFILES.map((profile) => [
  profile,
  published.filter(appliesTo(readingsOf(profile))),
]);
