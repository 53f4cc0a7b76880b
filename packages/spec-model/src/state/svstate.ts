import { type BitRange, extract, hasBit, place } from "../bits";

/** https://libre-soc.org/openpower/sv/sprs/ */
export const SVSTATE = {
  maxvl: [0, 6],
  vl: [7, 13],
  srcstep: [14, 20],
  dststep: [21, 27],
  dsubstep: [28, 29],
  ssubstep: [30, 31],
  mi0: [32, 33],
  mi1: [34, 35],
  mi2: [36, 37],
  mo0: [38, 39],
  mo1: [40, 41],
  SVme: [42, 46],
  reserved: [47, 52],
  pack: [53, 53],
  unpack: [54, 54],
  hphint: [55, 61],
  RMpst: [62, 62],
  vfirst: [63, 63],
} as const satisfies Record<string, BitRange>;

export type Svstate = Record<keyof typeof SVSTATE, number>;

export const LONGEST_VECTOR = 127;

/** The operand slots, in the order of SVme's bits. */
export const SLOTS = ["mi0", "mi1", "mi2", "mo0", "mo1"] as const;
export type Slot = (typeof SLOTS)[number];

export const isEnabled = (svstate: Svstate, slot: Slot): boolean => hasBit(svstate.SVme, SLOTS.indexOf(slot));

export function clearRemap(svstate: Svstate): void {
  for (const slot of SLOTS) svstate[slot] = 0;
  svstate.SVme = 0;
}

export function clearSteps(svstate: Svstate): void {
  svstate.srcstep = svstate.dststep = svstate.ssubstep = svstate.dsubstep = 0;
}

// No field crosses the middle of the register, so each half is worked on as a plain number.
const FIELDS = Object.entries(SVSTATE).map(([name, [first, last]]) => ({
  name: name as keyof Svstate,
  half: first >> 5,
  range: [first % 32, last % 32] as const,
}));
const ZERO = Object.fromEntries(FIELDS.map(({ name }) => [name, 0])) as Svstate;

export const zeroSvstate = (): Svstate => ({ ...ZERO });

export function decodeSvstate(value: bigint): Svstate {
  const fields = zeroSvstate();
  const halves = [Number(value >> 32n), Number(value & 0xffff_ffffn)];
  for (const { name, half, range } of FIELDS) fields[name] = extract(halves[half], range);
  return fields;
}

export function encodeSvstate(fields: Partial<Svstate>): bigint {
  const halves = [0, 0];
  for (const { name, half, range } of FIELDS) halves[half] |= place(fields[name] ?? 0, range);
  return (BigInt(halves[0] >>> 0) << 32n) | BigInt(halves[1] >>> 0);
}

/** The bits of the four steps. */
export const STEP_BITS = encodeSvstate({ srcstep: -1, dststep: -1, ssubstep: -1, dsubstep: -1 });
