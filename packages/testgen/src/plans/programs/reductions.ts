import { CR, hex, range, type Shape } from "@svconform/spec-model";
import { type Case, cross, given, program, type Sketch, sequence } from "../support/case";
import { treeShape } from "../support/orders";
import { interrupted, preloaded, setUp } from "../support/remap";
import { crPredicate, gprs } from "../support/values";

export const reduce = (n: number): Sketch => sequence(`svshape ${n},1,1,7,0`, "svremap 11,0,1,0,0,0,0");
const scan = (n: number): Sketch => sequence(`svshape ${n},3,1,7,0`, "svremap 11,0,1,0,1,0,0");

const treeSlots = (n: number, more: Partial<Shape>): Record<string, Partial<Shape>> => ({
  mi0: treeShape(n, 0, more),
  mi1: treeShape(n, 1, more),
  mo0: treeShape(n, 0, more),
});
const tree = (n: number, more: Partial<Shape> = {}, vl = n - 1): Sketch =>
  setUp({ vl, slots: treeSlots(n, more) });

/** Subtraction, so that the shape of the tree and the order of each pair both show. */
const subf = (modifiers = "", operands = "*32,*32,*32"): string => `sv.subf${modifiers} ${operands}`;
const mask = (r3: number | bigint): Sketch => given({ r3: hex(r3) });
/** Data for elements that the tree may never reach. No sum or difference of some of them equals another. */
const UNTOUCHED = given(
  gprs(
    32,
    [1n, 3n, 9n, 27n, 81n].map((weight) => weight * 0x0123456789abcdefn),
  ),
);

export const reductionCases = (): Case[] => [
  ...[...range(1, 10), 16, 17, 31, 32].flatMap((n) => [
    program(`reduction/in-place/n${n}`, `${n} elements, in place`, sequence(reduce(n), subf())),
    program(`prefix-sum/in-place/n${n}`, `A prefix sum of ${n} elements`, sequence(scan(n), subf())),
  ]),
  ...[33, 64].map((n) =>
    program(`reduction/in-place/n${n}`, `${n} bytes, in place`, sequence(tree(n), subf("/w=8"))),
  ),
  program(
    "prefix-sum/in-place/n64",
    "A prefix sum of 64 bytes takes 120 steps",
    sequence(
      setUp({ vl: 120, slots: { mi0: treeShape(64, 2), mi1: treeShape(64, 3), mo0: treeShape(64, 3) } }),
      subf("/w=8"),
    ),
  ),
  program("prefix-sum/in-place/vec2", "A prefix sum of pairs", sequence(scan(5), subf("/vec2"))),
  ...[2, 5, 8].map((n) =>
    program(
      `reduction/variants/apart-n${n}`,
      "Only partial results reach another destination",
      sequence(reduce(n), subf("", "*64,*32,*32")),
    ),
  ),
  ...cross([5, 8], range(1, 4), (n, invxyz) =>
    program(
      `reduction/variants/inv${invxyz}-n${n}`,
      `${n} elements with invxyz ${invxyz}`,
      sequence(tree(n, { invxyz }), subf()),
    ),
  ),
  program("reduction/variants/float", "A tree of floats", sequence(reduce(6), "sv.fsub *32,*32,*32")),
  program(
    "reduction/variants/three-sources",
    "A tree with a third source in plain order",
    sequence(reduce(5), "sv.maddld *32,*32,*32,*64"),
  ),
  program("reduction/variants/cr-bits", "A tree of CR bits", sequence(reduce(6), "sv.crxor *2,*2,*2")),
  program("reduction/variants/rc", "Each partial result sets a CR Field", sequence(reduce(6), subf("."))),
  program(
    "reduction/variants/partial",
    "A smaller VL stops the tree early",
    sequence(tree(8, {}, 5), subf()),
  ),
  ...cross([2, 3, 4], [3, 4], (subvl, n) =>
    program(
      `reduction/variants/vec${subvl}-n${n}`,
      `Each of ${subvl} sub-elements is reduced on its own`,
      sequence(reduce(n), subf(`/vec${subvl}`)),
    ),
  ),
  ...range(0, 32).map((bits) =>
    program(
      `reduction/predicated/n5-mask${bits.toString(16)}`,
      `Five elements under mask ${hex(bits)}`,
      sequence(reduce(5), subf("/m=r3"), mask(bits), UNTOUCHED),
    ),
  ),
  ...cross([0xb6, 0xc8, 0x7e], range(0, 4), (bits, invxyz) =>
    program(
      `reduction/predicated/n8-mask${bits.toString(16)}-inv${invxyz}`,
      `Eight elements under mask ${hex(bits)} with invxyz ${invxyz}`,
      sequence(tree(8, { invxyz }), subf("/m=r3"), mask(bits)),
    ),
  ),
  program(
    "reduction/predicated/inverse-mask",
    "An inverted predicate",
    sequence(reduce(7), subf("/m=~r30"), given({ r30: "0x29" })),
  ),
  program(
    "reduction/predicated/one-hot",
    "1<<r3 leaves nothing to reduce",
    sequence(reduce(4), subf("/m=1<<r3"), mask(2), UNTOUCHED),
  ),
  ...[4, 7].map((n) =>
    program(
      `reduction/predicated/cr-n${n}`,
      "A CR predicate has a bit for each element, one more than VL",
      (readings) => sequence(reduce(n), subf("/m=eq"), given(crPredicate(readings, CR.EQ, 0b1101110, n))),
    ),
  ),
  program(
    "reduction/predicated/n64",
    "All 64 bits of the predicate count",
    sequence(tree(64), subf("/w=8/m=r3"), mask(0xa4c1f00d9b3572e6n)),
  ),
  program(
    "reduction/predicated/offset",
    "The predicate counts elements before the offset",
    sequence(tree(6, { offset: 3 }), subf("/m=r3"), mask(0x2e)),
  ),
  program(
    "reduction/predicated/apart",
    "A predicated tree with another destination",
    sequence(reduce(6), subf("/m=r3", "*64,*32,*32"), mask(0x36)),
  ),
  program(
    "reduction/predicated/vec2",
    "A predicate takes whole pairs out of the tree",
    sequence(reduce(5), subf("/vec2/m=r3"), mask(0x1a)),
  ),
  program(
    "reduction/predicated/rc",
    "A predicated tree with Rc=1",
    sequence(reduce(6), subf("./m=r3"), mask(0x3a)),
  ),
  program(
    "reduction/predicated/two-masks",
    "One shape gives another tree under another mask",
    sequence(
      "svshape 6,1,1,7,0",
      "svremap 11,0,1,0,0,0,1",
      subf("/m=r3"),
      subf("/m=r10", "*64,*64,*64"),
      subf("", "*96,*96,*96"),
      mask(0x36),
      given({ r10: "0x2d" }),
    ),
  ),
  ...[2, 3, 4].flatMap((subvl) => {
    const svm = `/svm/vec${subvl}`;
    const horizontal = (name: string, title: string, ...parts: (Sketch | string)[]): Case =>
      program(`reduction/horizontal/vec${subvl}-${name}`, title, sequence(...parts));
    return [
      ...[1, 3].map((vl) =>
        horizontal(
          `vl${vl}`,
          `${vl} groups of ${subvl}, each reduced`,
          `svshape ${subvl},1,1,7,0`,
          `setvl 0,0,${vl},0,1,1`,
          "svremap 11,0,1,0,0,0,0",
          subf(svm),
        ),
      ),
      horizontal(
        "masked",
        "The predicate picks whole groups",
        tree(subvl, {}, 4),
        subf(`${svm}/m=r3`),
        mask(0b1010),
      ),
      horizontal(
        "mirrored",
        "Mirrored, the result is in the last sub-element",
        tree(subvl, { invxyz: 1 }, 2),
        subf(svm),
      ),
      horizontal("other-size", "SUBVL decides the tree, not the shape's size", tree(7, {}, 2), subf(svm)),
      horizontal(
        "apart",
        "Partial results go to another destination",
        tree(subvl, {}, 2),
        subf(svm, "*64,*32,*32"),
      ),
      horizontal("narrow", "Groups of 16-bit elements", tree(subvl, {}, 3), subf(`${svm}/w=16`)),
      program(
        `reduction/horizontal/vec${subvl}-interrupted`,
        "Stopped between two groups",
        interrupted(sequence(tree(subvl, {}, 3), subf(svm)), subvl - 1),
      ),
      horizontal(
        "resumed",
        "Resumed at the second group",
        preloaded({ vl: 3, persistent: true, slots: treeSlots(subvl, {}) }, { srcstep: 1, dststep: 1 }),
        subf(svm),
      ),
    ];
  }),
];
