import { type BitRange, extract, onesIn, pack, place, unpack } from "../bits";
import type { VectorProfile } from "../instructions/definition";
import { memoize } from "../memo";
import type { ModeClass } from "../modes/mode";
import { illegal, unsupported } from "../outcome";
import { WIDTHS, type Width } from "../state/register-bank";
import { EncodingError } from "./encoding-error";
import { decodeMode, encodeMode, isReservedMode } from "./mode-bits";
import { PREFIX, type Prefix } from "./prefix-fields";

const [FIRST_EXTRA, LAST_EXTRA] = PREFIX.extra;
/** Twin-predicated instructions give up the last three EXTRA bits for it. */
export const SOURCE_MASK: BitRange = [LAST_EXTRA - 2, LAST_EXTRA];
const MARKS = pack(PREFIX, { primary: 1, marker1: 1, marker2: 1 });
const MARK_BITS = pack(PREFIX, { primary: -1, marker1: 1, marker2: 1 });

export const isPrefix = (word: number): boolean => (word & MARK_BITS) === MARKS;

/** Where the EXTRA bits of the register at this position of `extraOrder` lie in the prefix word. */
export const extraRange = ({ extraBits }: VectorProfile, position: number): BitRange => [
  FIRST_EXTRA + position * extraBits,
  FIRST_EXTRA + (position + 1) * extraBits - 1,
];

/** The EXTRA bits that neither a register nor the source mask takes. */
const spareExtraBits = memoize((profile: VectorProfile): number => {
  const taken = profile.extraOrder.map((_, position) => extraRange(profile, position));
  if (profile.twinPredicated) taken.push(SOURCE_MASK);
  return onesIn([PREFIX.extra]) & ~onesIn(taken);
});

/** The prefix, and each register's EXTRA bits in the order of the instruction's profile. */
export function decodePrefix(
  word: number,
  modeClass: ModeClass,
  profile: VectorProfile,
): { prefix: Prefix; extras: number[] } {
  const fields = unpack(PREFIX, word);
  const destinationMask = 8 * fields.maskIsCr + 4 * fields.maskHigh + fields.maskLow;
  const subvl = fields.subvl + 1;
  const modePart = decodeMode(word, modeClass, subvl);
  if (!modePart) {
    const bits = `RM bits 19 to 23 are ${fields.mode.toString(2).padStart(5, "0")}`;
    if (isReservedMode(word, modeClass, subvl)) throw illegal("reserved-value", bits);
    throw unsupported("mode", bits);
  }
  // A branch has no elements that could have a width, and its mode takes those bits.
  const width = (code: number): Width => WIDTHS[modeClass === "branch" ? 0 : code];
  const prefix: Prefix = {
    sourceMask: profile.twinPredicated ? 8 * fields.maskIsCr + extract(word, SOURCE_MASK) : destinationMask,
    destinationMask,
    sourceWidth: width(fields.sourceWidth),
    destinationWidth: width(fields.destinationWidth),
    subvl,
    ...modePart,
  };
  const extras = profile.extraOrder.map((_, position) => extract(word, extraRange(profile, position)));
  if (word & spareExtraBits(profile)) {
    // Later drafts give a branch's spare bits a meaning.
    if (modeClass === "branch") throw unsupported("mode", "sv.bc with any of RM bits 13 to 18 set");
    throw illegal("reserved-value", "the spare bits of EXTRA");
  }
  return { prefix, extras };
}

/** The bits of a prefix word that are the same for every instruction of a class. */
function commonBits(prefix: Prefix, modeClass: ModeClass): number {
  const { destinationMask } = prefix;
  const modeBits = encodeMode(prefix, modeClass);
  if (modeBits === undefined) throw new EncodingError("no prefix has these modifiers together");
  const fields = pack(PREFIX, {
    maskIsCr: destinationMask >> 3,
    maskHigh: destinationMask >> 2,
    maskLow: destinationMask,
    destinationWidth: WIDTHS.indexOf(prefix.destinationWidth),
    sourceWidth: WIDTHS.indexOf(prefix.sourceWidth),
    subvl: prefix.subvl - 1,
  });
  return fields | modeBits | MARKS;
}

const commonBitsOf = memoize((modeClass: ModeClass) =>
  memoize((prefix: Prefix) => commonBits(prefix, modeClass)),
);

export function encodePrefix(
  prefix: Prefix,
  modeClass: ModeClass,
  profile: VectorProfile,
  extras: readonly number[],
): number {
  let word = commonBitsOf(modeClass)(prefix);
  if (profile.twinPredicated) word |= place(prefix.sourceMask, SOURCE_MASK);
  return extras.reduce((bits, extra, position) => bits | place(extra, extraRange(profile, position)), word);
}
