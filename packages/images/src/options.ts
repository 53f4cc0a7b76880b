import { InputError } from "@svconform/formats";
import { type Feature, hex } from "@svconform/spec-model";

export const FLAVOURS = ["linux", "bare"] as const;
export type Flavour = (typeof FLAVOURS)[number];

/** State that an image can leave alone, for a core that lacks it or a simulator that is too slow for it. */
export const OPTIONAL_PARTS = ["fpr", "high-cr", "memory"] as const;
export type OptionalPart = (typeof OPTIONAL_PARTS)[number];

/** The feature that a device loses with each. */
export const FEATURE_OF_PART: Record<OptionalPart, Feature> = {
  fpr: "floating-point",
  "high-cr": "high-cr-fields",
  memory: "load-store",
};

export const NAMED_HALTS = ["exit", "loop", "attn"] as const;
export type Halt =
  | { kind: (typeof NAMED_HALTS)[number] }
  | { kind: "store"; address: number }
  | { kind: "word"; word: number };

export interface ImageOptions {
  flavour: Flavour;
  loadAddress: number;
  halt: Halt;
  omit: readonly OptionalPart[];
  /** The width of a line in a hex file. */
  wordBits: number;
}

const DEFAULTS: Record<Flavour, Pick<ImageOptions, "loadAddress" | "halt">> = {
  // Just past the ELF headers, so that the file needs no padding to suit 64 KiB pages.
  linux: { loadAddress: 0x1000_0100, halt: { kind: "exit" } },
  bare: { loadAddress: 0, halt: { kind: "loop" } },
};

export const LOAD_ALIGNMENT = 64;
export const LINUX_PAGE = 0x1_0000;

/** Fills in the flavour's defaults, and refuses what cannot work. */
export function imageOptions(given: Partial<ImageOptions> = {}): ImageOptions {
  const { flavour = "linux", omit = [], wordBits = 32 } = given;
  const { loadAddress = DEFAULTS[flavour].loadAddress, halt = DEFAULTS[flavour].halt } = given;
  if (loadAddress % LOAD_ALIGNMENT !== 0) {
    throw new InputError(`the load address ${hex(loadAddress)} is not a multiple of ${LOAD_ALIGNMENT}`);
  }
  if (flavour === "linux" && loadAddress < LINUX_PAGE) {
    throw new InputError(
      `Linux maps nothing below ${hex(LINUX_PAGE)}: raise the load address, or use --flavour bare`,
    );
  }
  if (flavour === "bare" && halt.kind === "exit") {
    throw new InputError(
      "halting by exit is a Linux system call: choose another way, or use --flavour linux",
    );
  }
  return { flavour, loadAddress, halt, omit, wordBits };
}
