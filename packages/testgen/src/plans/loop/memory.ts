import { DATA_MEMORY, type Slot } from "@svconform/spec-model";
import { type Case, cross, given, program, type Sketch, sequence } from "../support/case";
import { MASKABLE_ORDERS, MATRIX, through } from "../support/orders";
import { setUp, setvl } from "../support/remap";
import { LOOPED, remappedSample } from "../support/samples";
import { gprs, MIDDLE, offsets } from "../support/values";
import { MASK_REGISTERS } from "./predication";

const DISPLACED = LOOPED.filter((entry) => entry.type !== "operation" && !entry.indexed && !entry.update);
const BASE = given(gprs(9, [MIDDLE]));

const fromBase = (slots: Slot[], line: string, order = MATRIX): Sketch =>
  sequence(setUp(through(order, slots)), line, BASE);

export const memoryCases = (): Case[] => [
  ...cross(
    DISPLACED,
    [
      ["unit", ""],
      ["els", "/els"],
    ],
    ({ mnemonic, type }, [stride, modifier]) => {
      const line = `sv.${mnemonic}${modifier} *32,16(9)`;
      const slots: Slot[] = type === "load" ? ["mi0", "mo0"] : ["mi2"];
      return [
        program(`memory/${stride}/${mnemonic}`, `${line} without REMAP`, sequence(setvl(3), line, BASE)),
        ...slots.map((slot) =>
          program(
            `memory/${stride}/${mnemonic}-${slot}`,
            `${line} with ${slot} remapped`,
            fromBase([slot], line),
          ),
        ),
      ];
    },
  ),
  program(
    "memory/corners/negative-displacement",
    "The displacement is signed",
    fromBase(["mi0"], "sv.lwz *32,-24(9)"),
  ),
  program(
    "memory/corners/negative-ds-load",
    "The shorter displacement of ld is signed too",
    fromBase(["mi0"], "sv.ld *32,-24(9)"),
  ),
  program(
    "memory/corners/negative-ds-store",
    "The shorter displacement of std is signed too",
    fromBase(["mi2"], "sv.std *32,-24(9)"),
  ),
  program(
    "memory/corners/negative-stride",
    "A negative stride walks down",
    fromBase(["mi0"], "sv.lwz/els *32,-8(9)"),
  ),
  program(
    "memory/corners/zero-stride",
    "A stride of zero loads one value again and again",
    fromBase(["mo0"], "sv.ld/els *32,0(9)"),
  ),
  program(
    "memory/corners/last-byte",
    "A store reaches the last byte of the data",
    sequence(setvl(4), "sv.sth *32,0(9)", given(gprs(9, [DATA_MEMORY.base + DATA_MEMORY.size - 8]))),
  ),
  program(
    "memory/corners/scalar-result",
    "A load to a scalar takes one element",
    fromBase(["mo0"], "sv.ld 11,8(9)"),
  ),
  program(
    "memory/corners/scalar-data",
    "One scalar is stored to each of a vector of addresses",
    sequence(
      setUp(through(MATRIX, ["mi0"], { vl: 4 })),
      "sv.std 11,8(*64)",
      given(
        gprs(
          64,
          offsets(8).map((offset) => MIDDLE + offset),
        ),
      ),
    ),
  ),
  program(
    "memory/corners/same-address",
    "Of two stores to one address, the later wins",
    sequence(
      setUp({ vl: 4, slots: { mi0: { x: 1 } } }),
      "sv.std *32,0(*64)",
      given(gprs(64, [MIDDLE + 16, MIDDLE])),
    ),
  ),
  ...["ldx", "lbzx", "stdx"].map((mnemonic) =>
    program(
      `memory/corners/${mnemonic}-scalar-base`,
      `${mnemonic} adds a remapped offset to a scalar base`,
      sequence(fromBase(["mi1"], `sv.${mnemonic} *32,9,*64`), given(gprs(64, offsets(8)))),
    ),
  ),
  ...["ldu", "stdu"].map((mnemonic) =>
    program(
      `memory/corners/${mnemonic}-same-shape`,
      `${mnemonic} updates the base that it read`,
      remappedSample(mnemonic, MATRIX, ["mi0"], "", { slots: { mo1: MATRIX.shapes[0] } }),
    ),
  ),
  ...[2, 3].flatMap((subvl) => [
    program(
      `memory/subvl/load-vec${subvl}`,
      `A remapped load of groups of ${subvl}`,
      fromBase(["mi0"], `sv.lhz/vec${subvl} *32,4(9)`),
    ),
    program(
      `memory/subvl/store-vec${subvl}`,
      `A store of remapped groups of ${subvl}`,
      fromBase(["mi2"], `sv.sth/vec${subvl} *32,4(9)`),
    ),
  ]),
  ...cross(MASKABLE_ORDERS, ["/m=r3", "/sm=r3/dm=r10", "/sm=r10", "/dm=r10"], (order, masks) => {
    const name = `${order.kind}${masks.replace(/[/=]/g, "-")}`;
    return [
      program(
        `memory/masked/load-${name}`,
        `Under ${masks}, a load's address follows srcstep`,
        sequence(fromBase(["mi0", "mo0"], `sv.ld${masks} *32,8(9)`, order), given(MASK_REGISTERS)),
      ),
      program(
        `memory/masked/store-${name}`,
        `Under ${masks}, a store's address follows dststep`,
        sequence(fromBase(["mi2"], `sv.std${masks} *32,8(9)`, order), given(MASK_REGISTERS)),
      ),
    ];
  }),
  program(
    "memory/masked/load-zeroing",
    "With /zz, a masked-out load writes zero",
    sequence(fromBase(["mi0", "mo0"], "sv.ld/m=r3/zz *32,8(9)"), given(MASK_REGISTERS)),
  ),
  program(
    "memory/masked/gather",
    "Twin masks on a load with a vector of bases",
    sequence(remappedSample("ld", MATRIX, ["mi0", "mo0"], "/sm=r3/dm=r10"), given(MASK_REGISTERS)),
  ),
  program(
    "memory/masked/indexed",
    "Twin masks on an indexed load",
    sequence(remappedSample("ldx", MATRIX, ["mi1", "mo0"], "/sm=r3/dm=r10"), given(MASK_REGISTERS)),
  ),
];
