/**
 * Points on which Libre-SOC's pages and its simulator both make sense and differ.
 * An implementer may have followed either, so the model can too. A device's bug is never a reading.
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
  },
} as const;

export type ReadingName = keyof typeof READINGS;
export const READING_NAMES = Object.keys(READINGS) as ReadingName[];

/** The two sources. A profile follows one of them on every reading, and so names a reading's value too. */
export const PROFILES = ["spec", "libresoc"] as const;
export type Profile = (typeof PROFILES)[number];

export type Readings = Readonly<Record<ReadingName, Profile>>;

export function readingsOf(profile: Profile, overrides: Partial<Readings> = {}): Readings {
  return Object.fromEntries(READING_NAMES.map((name) => [name, overrides[name] ?? profile])) as Readings;
}
