import { narrow, widen } from "../float";
import type { Width } from "../state/register-bank";
import { dsForm, type Opcode, opcode, port, type Transfer, twoMasks } from "./definition";
import { type Field, FRS, FRT, field, RA, RB, RS, RT } from "./fields";
import { extended31 } from "./integer";

const D = field("D", [16, 31], { kind: "displacement", signed: true });
const DS = field("D", [16, 29], { kind: "displacement", signed: true, scale: 4 });

/** `offset` is a displacement, or RB. The data register tells a load from a store. */
function transfer(mnemonic: string, code: Opcode, width: Width, data: Field, offset: Field): Transfer {
  const indexed = offset === RB;
  const store = data === RS || data === FRS;
  const address = [
    port(RA, "mi0", { orZero: true, strides: !store && !indexed }),
    ...(indexed ? [port(RB, "mi1")] : []),
  ];
  return {
    type: store ? "store" : "load",
    mnemonic,
    opcode: code,
    fields: indexed ? [data, RA, RB] : [data, offset, RA],
    vector: indexed ? twoMasks(2, data, RA, RB) : twoMasks(3, data, RA),
    sources: store ? [...address, port(data, "mi2")] : address,
    results: store ? [] : [port(data, "mo0")],
    width,
    indexed,
    update: false,
  };
}

const withUpdate = (plain: Transfer): Transfer => ({
  ...plain,
  vector: plain.type === "store" ? twoMasks(3, RA, RS) : plain.vector,
  results: [...plain.results, port(RA, "mo1")],
  update: true,
});

export const LOAD_STORE: Transfer[] = [
  transfer("lbz", opcode(34), 8, RT, D),
  transfer("lhz", opcode(40), 16, RT, D),
  transfer("lwz", opcode(32), 32, RT, D),
  transfer("ld", dsForm(58, 0), 64, RT, DS),
  withUpdate(transfer("ldu", dsForm(58, 1), 64, RT, DS)),
  transfer("lbzx", extended31(87), 8, RT, RB),
  transfer("ldx", extended31(21), 64, RT, RB),
  { ...transfer("lfs", opcode(48), 32, FRT, D), convert: (single) => widen(32, single) },
  transfer("lfd", opcode(50), 64, FRT, D),
  transfer("stb", opcode(38), 8, RS, D),
  transfer("sth", opcode(44), 16, RS, D),
  transfer("stw", opcode(36), 32, RS, D),
  transfer("std", dsForm(62, 0), 64, RS, DS),
  withUpdate(transfer("stdu", dsForm(62, 1), 64, RS, DS)),
  transfer("stdx", extended31(149), 64, RS, RB),
  { ...transfer("stfs", opcode(52), 32, FRS, D), convert: (double) => narrow(32, double) },
  transfer("stfd", opcode(54), 64, FRS, D),
];
