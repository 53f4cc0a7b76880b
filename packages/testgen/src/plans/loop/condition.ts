import { WIDTHS } from "@svconform/spec-model";
import { type Case, given, program, sequence } from "../support/case";
import { MATRIX, ORDERS, through } from "../support/orders";
import { setUp, setvl } from "../support/remap";
import { LOOPED, remappedSample, sample } from "../support/samples";
import { gprs, packed } from "../support/values";
import { MASK_REGISTERS } from "./predication";

/** Negative, zero and positive in an order that no shape here maps onto itself. */
const SIGNS = gprs(64, [5, -7, 0, -(2n ** 62n), 2n ** 40n, 0, -1, 2n ** 31n]);

const RC_FORMS = LOOPED.filter(({ hasRc, fields }) => hasRc && fields[0].kind === "gpr");

export const conditionCases = (): Case[] => [
  ...ORDERS.flatMap((order) => [
    program(
      `rc/${order.kind}/source`,
      `Rc=1 with a ${order.kind} schedule on the source`,
      sequence(remappedSample("neg", order, ["mi0"], "."), given(SIGNS)),
    ),
    program(
      `rc/${order.kind}/result`,
      `Rc=1 with a ${order.kind} schedule on the result`,
      sequence(remappedSample("neg", order, ["mo0"], "."), given(SIGNS)),
    ),
  ]),
  ...RC_FORMS.map(({ mnemonic }) =>
    program(
      `rc/instructions/${mnemonic}`,
      `${mnemonic}. sets a CR Field for each element`,
      sequence(setvl(4), sample(mnemonic, ".", 4)),
    ),
  ),
  program(
    "rc/corners/masked",
    "A masked-out step leaves its CR Field alone",
    sequence(remappedSample("neg", MATRIX, ["mo0"], "./m=r3"), given(SIGNS, MASK_REGISTERS)),
  ),
  program(
    "rc/corners/twin",
    "The CR Field follows the destination, not the source",
    sequence(setvl(6), sample("neg", "./sm=r3/dm=r10"), given(SIGNS, MASK_REGISTERS)),
  ),
  program("rc/corners/long", "Twenty CR Fields in a row", sequence(setvl(20), sample("neg", "."))),
  ...WIDTHS.slice(1).map((width) =>
    program(
      `rc/corners/w${width}`,
      `The sign is that of the ${width}-bit result`,
      sequence(
        setvl(4),
        sample("add", `./w=${width}`),
        given(
          packed(64, width, [2 ** (width - 1) - 1, 2 ** width - 1, 2 ** width - 1, 3]),
          packed(96, width, [1, 1, 3, 4]),
        ),
      ),
    ),
  ),
  program("rc/corners/then-predicate", "A compare's CR Fields serve as the next predicate", (readings) =>
    sequence(
      setvl(4),
      `sv.cmpi *${readings["cr-base"] === "spec" ? 32 : 4},1,*64,0`,
      "sv.neg/m=lt *32,*64",
      given(SIGNS),
    ),
  ),
  program(
    "rc/corners/unprefixed",
    "With no prefix, Rc=1 still means CR0",
    sequence(setUp(through(MATRIX, ["mo0"], { persistent: true })), "neg. 9,11"),
  ),
];
