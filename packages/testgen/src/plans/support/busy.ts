import { encodeSvstate, hex, type State, type Svstate } from "@svconform/spec-model";

const FIELDS: Partial<Svstate> = {
  maxvl: 43,
  vl: 21,
  srcstep: 10,
  dststep: 13,
  ssubstep: 1,
  dsubstep: 2,
  mi0: 1,
  mi1: 2,
  mi2: 3,
  mo0: 2,
  mo1: 1,
  SVme: 0b10110,
  pack: 1,
  unpack: 1,
  hphint: 0x55,
  RMpst: 1,
  vfirst: 1,
};

/** No field is zero, so that one that an instruction must leave alone, or must clear, shows if it does not. */
export const busy = (changed: Partial<Svstate> = {}): State => ({
  svstate: hex(encodeSvstate({ ...FIELDS, ...changed })),
  svshape0: "0x8106c24",
  svshape1: "0x4201a3c",
  svshape2: "0xc004d50",
  svshape3: "0x10305998",
});

/** The bits that `busy` leaves clear in its wider fields. */
export const OTHER_BITS: Partial<Svstate> = {
  maxvl: 84,
  vl: 74,
  srcstep: 69,
  dststep: 66,
  ssubstep: 2,
  dsubstep: 1,
  mi0: 2,
  mi1: 1,
  mi2: 0,
  mo0: 1,
  mo1: 2,
  SVme: 0b01001,
  pack: 0,
  hphint: 0x2a,
  vfirst: 0,
};
