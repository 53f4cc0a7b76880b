import { type BitRange, extract, hasBit, pack, place, unpack } from "../bits";
import { type Definition, PRIMARY, type VectorProfile } from "../instructions/definition";
import { undefinedBehaviour, unsupported } from "../outcome";
import { WIDTHS } from "../state/register-bank";
import { isTransfer, NEUTRAL_PREFIX, type Prefix } from "./instruction";

/** RM[k] lies at bit k+8 of the prefix word, except for RM[0] and RM[1]. */
const rm = (first: number, last: number): BitRange => [first + 8, last + 8];

/** https://libre-soc.org/openpower/sv/svp64/ */
const PREFIX = {
  primary: PRIMARY,
  maskIsCr: [6, 6],
  marker1: [7, 7],
  maskHigh: [8, 8],
  marker2: [9, 9],
  maskLow: rm(2, 3),
  destinationWidth: rm(4, 5),
  sourceWidth: rm(6, 7),
  subvl: rm(8, 9),
  extra: rm(10, 18),
  mode: rm(19, 23),
} as const satisfies Record<string, BitRange>;

const [FIRST_EXTRA, LAST_EXTRA] = PREFIX.extra;
/** Twin-predicated instructions give up the last three EXTRA bits for it. */
const SOURCE_MASK: BitRange = [LAST_EXTRA - 2, LAST_EXTRA];
const MARKS = pack(PREFIX, { primary: 1, marker1: 1, marker2: 1 });
const MARK_BITS = pack(PREFIX, { primary: -1, marker1: 1, marker2: 1 });

export const isPrefix = (word: number): boolean => (word & MARK_BITS) === MARKS;

const extraRange = ({ extraBits }: VectorProfile, position: number): BitRange => [
  FIRST_EXTRA + position * extraBits,
  FIRST_EXTRA + (position + 1) * extraBits - 1,
];

const MODE = { sz: 0b00001, dz: 0b00010, zz: 0b00010, svm: 0b00110, els: 0b10000 } as const;
const OTHER_MODES = ["scalar map-reduce", "fail-first", "saturation", "predicate-result"];

function decodeMode(mode: number, definition: Definition): Partial<Prefix> {
  if (isTransfer(definition)) {
    if (mode & ~(MODE.els | MODE.zz)) throw unsupported("mode", "fail-first or post-increment");
    return { sz: hasBit(mode, 1), dz: hasBit(mode, 1), els: hasBit(mode, 4) };
  }
  if (mode === MODE.svm) return { svm: true };
  if (mode & ~(MODE.sz | MODE.dz)) throw unsupported("mode", OTHER_MODES[mode >> 3]);
  return { sz: hasBit(mode, 0), dz: hasBit(mode, 1) };
}

/** The prefix, and each register's EXTRA bits in the order of the instruction's profile. */
export function decodePrefix(
  word: number,
  definition: Definition,
  profile: VectorProfile,
): { prefix: Prefix; extras: number[] } {
  const fields = unpack(PREFIX, word);
  const destinationMask = 8 * fields.maskIsCr + 4 * fields.maskHigh + fields.maskLow;
  const prefix: Prefix = {
    ...NEUTRAL_PREFIX,
    sourceMask: profile.twinPredicated ? 8 * fields.maskIsCr + extract(word, SOURCE_MASK) : destinationMask,
    destinationMask,
    sourceWidth: WIDTHS[fields.sourceWidth],
    destinationWidth: WIDTHS[fields.destinationWidth],
    subvl: fields.subvl + 1,
    ...decodeMode(fields.mode, definition),
  };
  if (prefix.svm && prefix.subvl === 1) throw unsupported("mode", OTHER_MODES[0]);
  const extras = profile.extraOrder.map((_, position) => extract(word, extraRange(profile, position)));
  if (encodePrefix(prefix, definition, profile, extras) !== word)
    throw undefinedBehaviour("reserved-value", "spare EXTRA bits");
  return { prefix, extras };
}

export function encodePrefix(
  prefix: Prefix,
  definition: Definition,
  profile: VectorProfile,
  extras: readonly number[],
): number {
  const { destinationMask, sz, dz, svm, els } = prefix;
  const zeroing = isTransfer(definition) ? (dz ? MODE.zz : 0) : (sz ? MODE.sz : 0) | (dz ? MODE.dz : 0);
  let word = pack(PREFIX, {
    maskIsCr: destinationMask >> 3,
    maskHigh: destinationMask >> 2,
    maskLow: destinationMask,
    destinationWidth: WIDTHS.indexOf(prefix.destinationWidth),
    sourceWidth: WIDTHS.indexOf(prefix.sourceWidth),
    subvl: prefix.subvl - 1,
    mode: zeroing | (svm ? MODE.svm : 0) | (els ? MODE.els : 0),
  });
  if (profile.twinPredicated) word |= place(prefix.sourceMask, SOURCE_MASK);
  for (const [position, extra] of extras.entries()) word |= place(extra, extraRange(profile, position));
  return word | MARKS;
}
