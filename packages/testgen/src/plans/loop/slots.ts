import { range, SLOTS, type Slot } from "@svconform/spec-model";
import { type Case, cross, given, program, sequence } from "../support/case";
import { MATRIX, ORDERS, through } from "../support/orders";
import { setUp, setvl } from "../support/remap";
import { LOOPED, looped, remappedSample, sample, slotsOf } from "../support/samples";
import { gprs, MIDDLE } from "../support/values";

/** For each register file, instructions that between them reach all of its slots. */
const BY_FILE: Record<string, Partial<Record<Slot, string>>> = {
  gpr: { mi0: "subf", mi1: "subf", mi2: "maddld", mo0: "subf", mo1: "ldu" },
  fpr: { mi0: "fsub", mi1: "fsub", mi2: "fmsubs", mo0: "fsub", mo1: "ffmadds" },
  cr: { mi0: "crxor", mi1: "crxor", mo0: "cmp" },
};

const FOUR_SHAPES = {
  mi0: MATRIX.shapes[0],
  mi1: MATRIX.shapes[1],
  mi2: { x: 5, invxyz: 1 },
  mo0: { x: 2, y: 1, invxyz: 1 },
};

export const slotCases = (): Case[] => [
  ...LOOPED.flatMap(({ mnemonic }) => {
    const slots = slotsOf(looped(mnemonic));
    const absent = SLOTS.filter((slot) => !slots.includes(slot));
    const cases = slots.map((slot) =>
      program(
        `instructions/${mnemonic}/${slot}`,
        `${mnemonic} with ${slot} remapped`,
        remappedSample(mnemonic, MATRIX, [slot]),
      ),
    );
    if (slots.includes("mo1") && mnemonic.startsWith("f")) return cases;
    const unused = program(
      `instructions/${mnemonic}/other-slots`,
      `${mnemonic} takes no notice of ${absent.join(" or ")}`,
      remappedSample(mnemonic, MATRIX, absent),
    );
    return [
      program(
        `instructions/${mnemonic}/linear`,
        `${mnemonic} without REMAP`,
        sequence(setvl(3), sample(mnemonic, "", 3)),
      ),
      ...cases,
      unused,
    ];
  }),
  ...cross(ORDERS, Object.entries(BY_FILE), (order, [file, samples]) =>
    Object.entries(samples).map(([slot, mnemonic]) =>
      program(
        `slots/${order.kind}/${file}-${slot}`,
        `A ${order.kind} schedule on ${slot} of ${mnemonic}`,
        remappedSample(mnemonic, order, [slot as Slot]),
      ),
    ),
  ),
  ...ORDERS.map((order) =>
    program(
      `slots/${order.kind}/memory-mi0`,
      `A ${order.kind} schedule on the address of a load`,
      sequence(setUp(through(order, ["mi0"])), "sv.ld *32,8(9)", given(gprs(9, [MIDDLE]))),
    ),
  ),
  ...range(0, 16).map((SVme) => {
    const slots = Object.fromEntries(Object.entries(FOUR_SHAPES).filter((_, bit) => (SVme >> bit) & 1));
    return program(
      `slots/svme/${SVme}`,
      `Each slot of SVme=${SVme} has a shape of its own`,
      sequence(setUp({ vl: 6, slots }), sample("maddld")),
    );
  }),
  ...cross(SLOTS.slice(0, 4), range(0, 4), (slot, number) =>
    program(
      `slots/shape-number/${slot}-${number}`,
      `${slot} uses SVSHAPE${number} and no other`,
      sequence(
        setvl(4),
        ...range(0, 4).map((each) => `svshape2 ${each + 1},0,${4 * SLOTS.indexOf(slot) + each},4,0,1`),
        `svremap ${1 << SLOTS.indexOf(slot)},${SLOTS.map((other) => (other === slot ? number : 3 - number))},0`,
        sample("maddld"),
      ),
    ),
  ),
  ...range(0, 4).map((number) =>
    program(
      `slots/shape-number/mo1-${number}`,
      `mo1 uses SVSHAPE${number} and no other`,
      sequence(
        setvl(3),
        ...range(0, 4).map((each) => `svshape2 ${each + 3},0,${16 + each},3,0,1`),
        `svremap 16,${SLOTS.map((other) => (other === "mo1" ? number : 3 - number))},0`,
        sample("stdu", "", 3),
      ),
    ),
  ),
  ...[
    "sv.subf *32,9,*96",
    "sv.subf *32,*64,9",
    "sv.subf 9,*64,*96",
    "sv.neg 9,*64",
    "sv.subf *32,9,11",
    "sv.subf 8,9,11",
    "subf 8,9,11",
    "sv.fsub *32,9,*96",
    "sv.fsub 9,*64,*96",
    "sv.crxor *1,30,*64",
    "sv.cmp 3,1,*64,*96",
  ].map((line) =>
    program(
      `slots/scalars/${line.replace(/\*\d+/g, "v").replace(/\d+/g, "s").replace(/[ .]/g, "-").replaceAll(",", "")}`,
      `The scalars of ${line} are not remapped`,
      sequence(setUp(through(MATRIX, ["mi0", "mi1", "mo0"])), line),
    ),
  ),
  program(
    "slots/scalars/zero-shape",
    "An enabled slot with an all-zero shape keeps the plain order",
    sequence(setUp({ vl: 4, slots: { mi0: {}, mo0: {} } }), sample("subf")),
  ),
  ...ORDERS.map((order) =>
    program(
      `slots/in-place/${order.kind}`,
      `Each element of a ${order.kind} schedule sees the writes before it`,
      sequence(setUp(through(order, ["mi0", "mo0"])), "sv.subf *32,*32,*32"),
    ),
  ),
];
