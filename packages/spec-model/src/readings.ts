/**
 * Points on which Libre-SOC's pages and its simulator both make sense and differ.
 * An implementer may have followed either, so the model can too. A device's bug is never a reading.
 * `inferred` names a value that no source gives.
 */
export const READINGS = {
  "fft-submodes": {
    question: "Which FFT submodes select j, j+half and the coefficient k?",
    spec: "0, 2 and 3",
    libresoc: "0, 1 and 2",
  },
  "svindex-base": {
    question: "At which GPR do the indices of svindex start?",
    spec: "4*SVG",
    libresoc: "2*SVG",
  },
  "dct-inner-svrm": {
    question: "Which SVRM values set up the DCT and inverse DCT inner butterflies?",
    spec: "2 and 10 with a cosine table, 4 and 12 on the fly",
    libresoc: "4 and 12 with a cosine table; 2 and 10 are reserved",
  },
  "cr-base": {
    question: "At which CR Fields do vector Rc=1 results and CR predicates start?",
    spec: "CR8 and CR32",
    libresoc: "CR0 and CR4",
  },
  "rc-field": {
    question: "Which CR Field takes an element's Rc=1 result under REMAP?",
    spec: "the one of the result's remapped element (inferred)",
    libresoc: "the one of dststep",
    inferred: "spec",
  },
  "svstep-vf": {
    question: "With which value of vf does svstep advance a Vertical-First loop?",
    spec: "vf=1; vf=0 only reads",
    libresoc: "vf=0; vf=1 only reads",
  },
  "svstep-ends": {
    question: "How does svstep. show that a loop of the selected shape ends?",
    spec: "EQ is set when the inner loop ends; the other bits are not compared. With a prefix, each element has a CR Field",
    libresoc:
      "EQ, GT and LT are cleared when the inner, middle and outer loop end; SO is set at the last step. With a prefix too, only CR0 is written",
  },
  "reverse-gear": {
    question: "What does reverse gear reverse?",
    spec: "the step, which then picks the predicate bit and goes through REMAP; RM bit 22 turns it on",
    libresoc:
      "the index that REMAP gives, so that i becomes VL-1-i; on arithmetic, only RM bit 23 turns it on",
  },
  "fail-first-sense": {
    question: "When does an element fail the test of fail-first?",
    spec: "when the tested bit equals inv",
    libresoc: "when it differs from inv",
  },
  "fail-first-memory": {
    question: "What do RM bits 22 and 23 mean on a fail-first load or store?",
    spec: "they choose the bit that is tested",
    libresoc: "EQ is tested, and bit 23 has each element's CR Field written to CR0",
  },
  "butterfly-frb": {
    question: "Where does a butterfly without mi1 read a vector FRB?",
    spec: "at FRB",
    libresoc: "at FRB + MAXVL",
  },
} as const;

export type ReadingName = keyof typeof READINGS;
export const READING_NAMES = Object.keys(READINGS) as ReadingName[];

/** The two sources. A profile follows one of them on every reading, and so names a reading's value too. */
export const PROFILES = ["spec", "libresoc"] as const;
export type Profile = (typeof PROFILES)[number];

export type Readings = Readonly<Record<ReadingName, Profile>>;

/** Whether this reading has a value, among these, that no source gives. */
export function isInferredValue(name: ReadingName, readings: Partial<Readings>): boolean {
  const reading = READINGS[name];
  return "inferred" in reading && readings[name] === reading.inferred;
}

const FIRST_READINGS = ["fft-submodes", "svindex-base", "dct-inner-svrm", "cr-base", "rc-field"] as const;

/** Readings as a caller may write them out. Those after the first five may be left out. */
export type GivenReadings = Pick<Readings, (typeof FIRST_READINGS)[number]> & Partial<Readings>;

/**
 * Whoever names the first five readings and no other knew only version 1 of the suite, in which svstep
 * followed ISACaller under either profile. This adds those two values, and leaves any other list as it is.
 */
export function withImpliedReadings(given: Partial<Readings> = {}): Partial<Readings> {
  const isFirstFive = READING_NAMES.every(
    (name) => (given[name] !== undefined) === FIRST_READINGS.some((first) => first === name),
  );
  return isFirstFive ? { ...given, "svstep-vf": "libresoc", "svstep-ends": "libresoc" } : given;
}

/** Every reading, for a caller who may have left some out. */
export const completeReadings = (given: GivenReadings): Readings =>
  READING_NAMES.every((name) => given[name])
    ? (given as Readings)
    : readingsOf("spec", withImpliedReadings(given));

/** The readings of a profile, with `overrides` on top. */
export function readingsOf(profile: Profile, overrides: Partial<Readings> = {}): Readings {
  return Object.fromEntries(READING_NAMES.map((name) => [name, overrides[name] ?? profile])) as Readings;
}
