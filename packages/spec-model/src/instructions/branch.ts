import { hasBit } from "../bits";
import { type Control, dsForm, namesIf } from "./definition";
import { field } from "./fields";

const TARGET = { kind: "target", signed: true, scale: 4 } as const;

const testsCondition = (bo: number): boolean => !hasBit(bo, 4);
const countsDown = (bo: number): boolean => !hasBit(bo, 2);

/** Only the relative forms without a link: a program does not know its address, and there is no LR. */
export const BRANCHES: Control[] = [
  {
    type: "control",
    mnemonic: "b",
    opcode: dsForm(18, 0),
    fields: [field("LI", [6, 29], TARGET)],
    touches: () => ({ reads: [], writes: [] }),
    branch: (_, { LI }) => LI,
  },
  {
    type: "control",
    mnemonic: "bc",
    opcode: dsForm(16, 0),
    fields: [field("BO", [6, 10]), field("BI", [11, 15], { kind: "cr-bit" }), field("BD", [16, 29], TARGET)],
    touches: ({ BO, BI }) => ({
      reads: namesIf([countsDown(BO), "ctr"], [testsCondition(BO), `cr${BI >> 2}`]),
      writes: namesIf([countsDown(BO), "ctr"]),
    }),
    execute(machine, { BO }) {
      if (countsDown(BO)) machine.ctr = BigInt.asUintN(64, machine.ctr - 1n);
    },
    branch(machine, { BO, BI, BD }) {
      const counterAgrees = !countsDown(BO) || (machine.ctr === 0n) === hasBit(BO, 1);
      const conditionAgrees =
        !testsCondition(BO) || hasBit(machine.cr[BI >> 2], 3 - (BI % 4)) === hasBit(BO, 3);
      return counterAgrees && conditionAgrees ? BD : undefined;
    },
  },
];
