import { range } from "@svconform/spec-model";
import { busy } from "../support/busy";
import { type Case, cross, given, program, sequence } from "../support/case";
import { MATRIX, through } from "../support/orders";
import { preloaded, setUp, setvl } from "../support/remap";
import { sample } from "../support/samples";
import { gprs, MIDDLE, packed, permutation } from "../support/values";

const LENGTHS = [1, 2, 31, 32, 33, 63, 64, 65, 126, 127];
/** With RT, RA=0 and CTR at zero, setvl makes VL zero. */
const EMPTY = "setvl 8,0,4,0,1,1";

const line = (id: string, title: string, vl: number, text: string): Case =>
  program(`limits/${id}`, title, sequence(setvl(vl), text));

/** The longest and shortest loops, the last registers, and every way to encode a register. */
export const extentCases = (): Case[] => [
  ...LENGTHS.flatMap((vl) => [
    line(`vl/${vl}`, `VL=${vl} without REMAP`, vl, "sv.subf/w=8 *32,*64,*96"),
    program(
      `limits/vl/${vl}-matrix`,
      `VL=${vl} through a 16x8 transpose`,
      sequence(
        setUp({ vl, slots: { mi0: { x: 15, y: 7, permute: 2 }, mo0: { x: 63, y: 1, invxyz: 1 } } }),
        "sv.neg/w=8 *32,*64",
      ),
    ),
    program(
      `limits/vl/${vl}-indexed`,
      `VL=${vl} through ${vl} indices`,
      sequence(
        setUp({ vl, slots: { mi0: { permute: 6, z: 6, skip: 3 } }, initial: packed(12, 8, permutation(vl)) }),
        "sv.neg/w=8 *32,*64",
      ),
    ),
  ]),
  line("vl/127-registers", "127 whole registers, each made from the one before", 127, "sv.xori *1,*0,3"),
  line("vl/127-vec4", "127 groups of four are 508 elements", 127, "sv.neg/vec4/w=8 *64,*0"),
  ...["subf", "ld", "std", "cmp", "fsub"].map((mnemonic) =>
    program(
      `limits/vl/0-${mnemonic}`,
      `With VL=0, ${mnemonic} does nothing`,
      sequence(
        EMPTY,
        sample(mnemonic, "", 2),
        given({
          r32: "0x1111",
          r96: "0x2222",
          f32: "0x4008000000000000",
          f64: "0x4014000000000000",
          cr0: "0x7",
        }),
      ),
    ),
  ),
  program(
    "limits/vl/0-scalar",
    "With VL=0, a prefixed instruction on scalars does nothing too",
    sequence(EMPTY, "sv.addi 9,11,5", given({ r9: "0x1111", r11: "0x2222" })),
  ),
  program(
    "limits/vl/0-remapped",
    "With VL=0, a persistent REMAP stays",
    sequence(
      preloaded(through(MATRIX, ["mi0"], { vl: 0, maxvl: 6, persistent: true })),
      "sv.addi *32,*64,5",
      given({ r32: "0x1111", r65: "0x2222" }),
    ),
  ),
  program(
    "limits/vl/below-maxvl",
    "The loop runs to VL, not to MAXVL",
    sequence(
      setUp(through(MATRIX, ["mi0"], { vl: 4, maxvl: 6 })),
      sample("subf"),
      given(gprs(68, [0x1111, 0x2222, 0x3333])),
    ),
  ),
  program(
    "limits/vl/busy",
    "A loop leaves the other fields of SVSTATE alone",
    sequence(
      given(busy({ vl: 3, srcstep: 0, dststep: 0, ssubstep: 0, dsubstep: 0, vfirst: 0 })),
      sample("subf"),
    ),
  ),
  ...cross(["neg", "fneg"], ["*124,*64", "*64,*124", "*62,*30", "*94,*0"], (mnemonic, operands) =>
    line(
      `registers/${mnemonic}-${operands.replaceAll("*", "").replace(",", "-")}`,
      `${mnemonic} ${operands} over four elements`,
      4,
      `sv.${mnemonic} ${operands}`,
    ),
  ),
  line("registers/last-byte", "The last byte of r127", 16, "sv.neg/w=8 *126,*64"),
  line("registers/last-cr-written", "CR127 is written", 4, "sv.cmp *124,1,*64,*96"),
  line("registers/last-cr-read", "CR127 is read", 4, "sv.crxor *0,*497,*258"),
  program(
    "limits/registers/remapped-to-last",
    "REMAP reaches r127 from a lower base",
    sequence(setvl(4), "svshape2 12,0,9,4,0,0", "sv.subf *112,*100,*64"),
  ),
  program(
    "limits/registers/base-fits-only-remapped",
    "A vector may start at r126 if its shape keeps it inside",
    sequence(setvl(6), "svshape2 0,0,1,2,0,0", "sv.subf *32,*126,*64"),
  ),
  ...range(0, 4).flatMap((extra) => [
    line(
      `extra/vector-${extra}`,
      `EXTRA3 adds ${extra} to a vector's register`,
      2,
      `sv.subf *${32 + extra},*${64 + ((extra + 1) % 4)},*${96 + ((extra + 2) % 4)}`,
    ),
    line(
      `extra/scalar-${extra}`,
      `EXTRA3 adds ${32 * extra} to a scalar's register`,
      2,
      `sv.subf ${9 + 32 * extra},${11 + 32 * ((extra + 1) % 4)},${31 + 32 * ((extra + 2) % 4)}`,
    ),
    line(
      `extra/float-${extra}`,
      `EXTRA3 value ${extra} on floats`,
      2,
      `sv.fsub *${40 + extra},${31 + 32 * extra},*${4 + extra}`,
    ),
    line(
      `extra/cr-vector-${extra}`,
      `EXTRA3 adds ${4 * extra} to a vector of CR Fields`,
      2,
      `sv.cmp *${16 + 4 * extra},1,*64,*96`,
    ),
    line(
      `extra/cr-scalar-${extra}`,
      `EXTRA3 adds ${8 * extra} to a scalar CR Field`,
      2,
      `sv.cmp ${3 + 8 * extra},1,*64,*96`,
    ),
    line(
      `extra/cr-bit-${extra}`,
      `Bit ${extra} of CR Fields, under EXTRA3 value ${extra}`,
      4,
      `sv.crxor *${256 + 17 * extra},*${128 + 16 * extra + ((extra + 1) % 4)},${8 + 33 * extra}`,
    ),
    line(
      `extra/two-bits-${extra}`,
      "EXTRA2 reaches 64 scalars and every even vector",
      2,
      `sv.maddld ${range(0, 4).map((at) => ["9", "43", "*64", "*98"][(at + extra) % 4])}`,
    ),
  ]),
  program(
    "limits/extra/zero-base",
    "Scalar r0 as (RA|0) is zero under a prefix too",
    sequence(setvl(3), "sv.addi *32,0,5", given({ r0: "0x1111" })),
  ),
  line(
    "extra/suffix-is-nop",
    "Under a prefix, the word for nop is an ori like any other",
    1,
    "sv.ori *1,*2,0",
  ),
  program(
    "limits/extra/r32-base",
    "Scalar r32 as (RA|0) is a register",
    sequence(setvl(3), "sv.ld *64,8(32)", given(gprs(32, [MIDDLE]))),
  ),
];
