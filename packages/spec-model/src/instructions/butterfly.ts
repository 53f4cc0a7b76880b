import {
  floatAdd,
  floatMultiply,
  floatMultiplyAdd,
  floatNegativeMultiplySubtract,
  floatSubtract,
} from "../float";
import { aForm, type Opcode, type Operation, oneMask, port, xForm } from "./definition";
import { FRA, FRB, FRT } from "./fields";

/** https://libre-soc.org/openpower/isa/svfparith/ The second result, FRS, goes to FRT's vector through mo1. */
const butterfly = (mnemonic: string, code: Opcode, compute: Operation["compute"]): Operation => ({
  type: "operation",
  mnemonic,
  opcode: code,
  fields: [FRT, FRA, FRB],
  hasRc: true,
  vector: oneMask(2, FRT, FRB, FRA),
  sources: [port(FRT, "mi0"), port(FRA, "mi2"), port(FRB, "mi1")],
  results: [port(FRT, "mo0"), port(FRT, "mo1", { name: "FRS" })],
  narrowest: 64,
  compute,
});

export const BUTTERFLIES: Operation[] = [
  butterfly("ffmadds", aForm(59, 5), ([t, a, b]) => [
    floatMultiplyAdd(32, t, a, b),
    floatNegativeMultiplySubtract(32, t, a, b),
  ]),
  butterfly("fdmadds", aForm(59, 27), ([t, a, b]) => [
    floatMultiply(32, a, floatSubtract(32, t, b)),
    floatAdd(32, t, b),
  ]),
  {
    ...butterfly("ffadds", xForm(59, 0b1111100000), ([a, b]) => [
      floatAdd(32, a, b),
      floatSubtract(32, b, a),
    ]),
    vector: oneMask(3, FRT, FRA, FRB),
    sources: [port(FRA, "mi0"), port(FRB, "mi1")],
  },
];
