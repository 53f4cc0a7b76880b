import { CR, FIRST_CR_MASK, hex, MASKS, type Readings, type Slot, type State } from "@svconform/spec-model";
import { type Case, cross, given, program, sequence } from "../support/case";
import { MASKABLE_ORDERS, MATRIX, through } from "../support/orders";
import { setUp, setvl } from "../support/remap";
import { INTEGER_SAMPLE, remappedSample, sample } from "../support/samples";
import { crPredicate } from "../support/values";

/** Three different masks, with bits set beyond any VL here. */
export const MASK_REGISTERS = { r3: "0xf0000000000000ad", r10: "0xf16", r30: "0x9b" };
const CR_BITS = [CR.LT, CR.GT, CR.EQ, CR.SO];
const ZEROING = { skip: "", sz: "/sz", dz: "/dz", zz: "/sz/dz" };

const maskName = (mask: string): string => mask.replace("~", "not-").replace("1<<", "one-hot-");

/** State in which the predicate `mask` enables some of `count` steps and not others. */
export function maskState(mask: string, readings: Readings, count: number): State {
  const code = (MASKS as readonly string[]).indexOf(mask);
  if (code >= FIRST_CR_MASK)
    return crPredicate(readings, CR_BITS[(code - FIRST_CR_MASK) >> 1], 0b10101101, count);
  return mask === "1<<r3" ? { ...MASK_REGISTERS, r3: "0x2" } : MASK_REGISTERS;
}

const twin = (id: string, title: string, modifiers: string, r3: number, r10: number, line = "sv.neg"): Case =>
  program(
    `predication/twin/${id}`,
    title,
    sequence(
      setUp(through(MATRIX, ["mi0", "mo0"])),
      `${line}${modifiers} *32,*64`,
      given({ r3: hex(r3), r10: hex(r10) }),
    ),
  );

export const predicationCases = (): Case[] => [
  ...MASKS.slice(1).flatMap((mask, at) => {
    const isCr = at + 1 >= FIRST_CR_MASK;
    const other = isCr ? MASKS[FIRST_CR_MASK + ((at + 3) % 8)] : MASKS[2 + ((at + 2) % 6)];
    return [
      program(`predication/masks/${maskName(mask)}`, `m=${mask} on a remapped source`, (readings) =>
        sequence(
          setUp(through(MATRIX, ["mi0"], { vl: 4 })),
          sample("subf", `/m=${mask}`),
          given(maskState(mask, readings, 4)),
        ),
      ),
      program(`predication/source-masks/${maskName(mask)}`, `sm=${mask} beside dm=${other}`, (readings) =>
        sequence(setvl(4), sample("neg", `/sm=${mask}/dm=${other}`), given(maskState(mask, readings, 4))),
      ),
    ];
  }),
  ...cross(MASKABLE_ORDERS, ["mi0", "mi1", "mi2", "mo0"] as Slot[], (order, slot) => [
    ...Object.entries(ZEROING).map(([name, zeroing]) =>
      program(
        `predication/${order.kind}/${slot}-${name}`,
        `A mask${zeroing && ` with ${zeroing}`} counts steps, not the elements of ${slot}`,
        sequence(
          remappedSample(INTEGER_SAMPLE[slot], order, [slot], `/m=r3${zeroing}`),
          given(MASK_REGISTERS),
        ),
      ),
    ),
    program(
      `predication/${order.kind}/${slot}-cr`,
      `A CR mask counts steps, not the elements of ${slot}`,
      (readings) =>
        sequence(
          remappedSample(INTEGER_SAMPLE[slot], order, [slot], "/m=gt"),
          given(maskState("gt", readings, order.vl)),
        ),
    ),
  ]),
  ...cross(MASKABLE_ORDERS, [["mi0"], ["mo0"], ["mi0", "mo0"]] as Slot[][], (order, slots) => [
    ...Object.entries(ZEROING).map(([name, zeroing]) =>
      program(
        `predication/${order.kind}/twin-${slots.join("-")}-${name}`,
        `Twin masks${zeroing && ` with ${zeroing}`}: mi0 follows srcstep, mo0 dststep`,
        sequence(remappedSample("xori", order, slots, `/sm=r3/dm=r10${zeroing}`), given(MASK_REGISTERS)),
      ),
    ),
    program(
      `predication/${order.kind}/twin-${slots.join("-")}-cr`,
      "Twin CR masks: mi0 follows srcstep, mo0 dststep",
      (readings) =>
        sequence(
          remappedSample("neg", order, slots, "/sm=eq/dm=ne"),
          given(maskState("eq", readings, order.vl)),
        ),
    ),
  ]),
  ...["addi", "ori", "extsw", "cmpi", "fmr", "fneg"].map((mnemonic) =>
    program(
      `predication/twin/${mnemonic}`,
      `${mnemonic} has two masks`,
      sequence(
        remappedSample(
          mnemonic,
          MATRIX,
          mnemonic.startsWith("f") ? ["mi1", "mo0"] : ["mi0", "mo0"],
          "/sm=r10/dm=r3",
        ),
        given(MASK_REGISTERS),
      ),
    ),
  ),
  twin("compress", "A source mask alone packs elements together", "/sm=r3", 0b110100, 0),
  twin("expand", "A destination mask alone spreads elements out", "/dm=r10", 0, 0b101100),
  twin("source-ends-first", "The loop ends when the sources run out", "/sm=r3/dm=r10", 0b010010, 0b111101),
  twin(
    "destination-ends-first",
    "The loop ends when the destinations run out",
    "/sm=r3/dm=r10",
    0b111110,
    0b000101,
  ),
  twin("no-source", "With no source enabled, nothing is written", "/sm=r3/dm=r10", 0, 0b111111),
  twin("same-mask", "m= sets both masks", "/m=r3", 0b011010, 0),
  ...cross(
    Object.entries({ none: 0, all: 0b111111, first: 1, last: 0b100000, beyond: 0b11000000 }),
    ["skip", "zz"] as const,
    ([name, mask], zeroing) =>
      program(
        `predication/extremes/${name}-${zeroing}`,
        `The mask ${hex(mask)} over six steps`,
        sequence(
          remappedSample("nand", MATRIX, ["mi0", "mo0"], `/m=r3${ZEROING[zeroing]}`),
          given({ r3: hex(mask) }),
        ),
      ),
  ),
  ...[0, 5, 6, 63].map((r3) =>
    program(
      `predication/extremes/one-hot-${r3}`,
      `1<<${r3} over six steps`,
      sequence(remappedSample("subf", MATRIX, ["mo0"], "/m=1<<r3"), given({ r3: hex(r3) })),
    ),
  ),
  ...["r3", "~r3"].map((mask) =>
    program(
      `predication/extremes/64-steps-${maskName(mask)}`,
      `All 64 bits of m=${mask} count`,
      sequence(setvl(64), sample("subf", `/w=8/m=${mask}`), given({ r3: "0xa4c1f00d9b3572e6" })),
    ),
  ),
  program(
    "predication/extremes/one-hot-63-of-64",
    "1<<63 enables the last of 64 steps",
    sequence(setvl(64), sample("subf", "/w=8/m=1<<r3"), given({ r3: "0x3f" })),
  ),
  program("predication/extremes/cr-70-steps", "A CR mask goes on past 64 steps", (readings) =>
    sequence(
      setvl(70),
      sample("subf", "/w=8/m=lt"),
      given(crPredicate(readings, CR.LT, 0x29a4c1f00d9b3572e6n, 70)),
    ),
  ),
  program(
    "predication/extremes/scalar-destination",
    "A scalar destination takes the first enabled element",
    sequence(setUp(through(MATRIX, ["mi0"])), "sv.subf/m=r10 9,*64,*96", given(MASK_REGISTERS)),
  ),
  program(
    "predication/extremes/scalar-source-zeroed",
    "sz zeroes a scalar source too",
    sequence(setvl(4), "sv.subf/m=r3/sz *32,9,*96", given(MASK_REGISTERS)),
  ),
  ...Object.entries(ZEROING).map(([name, zeroing]) =>
    program(
      `predication/extremes/float-${name}`,
      `A mask${zeroing && ` with ${zeroing}`} on floats`,
      sequence(remappedSample("fsub", MATRIX, ["mi1", "mo0"], `/m=r3${zeroing}`), given(MASK_REGISTERS)),
    ),
  ),
  ...["cmp", "crxor"].map((mnemonic) =>
    program(
      `predication/extremes/${mnemonic}`,
      `A mask on ${mnemonic}`,
      sequence(remappedSample(mnemonic, MATRIX, ["mi0"], "/m=r3"), given(MASK_REGISTERS)),
    ),
  ),
];
