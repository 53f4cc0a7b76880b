import { encodeShape, hex, range, SPR_NUMBERS } from "@svconform/spec-model";
import { busy, OTHER_BITS } from "../support/busy";
import { BITS, type Case, cross, given, program, type Sketch, sequence } from "../support/case";
import { MATRIX, ORDERS, type Order, through } from "../support/orders";
import { setPacking, setUp, setvl } from "../support/remap";

const STEP_NAMES = ["srcstep", "dststep", "ssubstep", "dsubstep"];
/** svstep's N for SVSHAPE0's index, and for srcstep. */
const [SHAPE_N, STEP_N] = [2, 6];

/** The order in one SVSHAPE, with no slot enabled. RMpst is set, as programs that step through a shape have it. */
const inShape = ({ vl, shapes, initial }: Order, number: number, verticalFirst: boolean): Sketch =>
  sequence(
    setvl(vl, verticalFirst),
    `mtspr ${SPR_NUMBERS.svshape0 + number},4`,
    "svremap 0,0,0,0,0,0,1",
    given(initial ?? {}, { r4: hex(encodeShape(shapes[0])) }),
  );

/** Steps through a whole loop, and keeps each step's CR0 in a CR Field of its own. */
function stepThrough(start: Sketch, N: number, steps: number): Sketch {
  const keep = (step: number): string[] =>
    range(0, 4).map((bit) => `cror ${4 * (step + 1) + bit},${bit},${bit}`);
  return sequence(
    start,
    ...range(0, steps).flatMap((step) => [
      `svstep. ${20 + step},0,${N},0`,
      ...(step < steps - 1 ? keep(step) : []),
    ]),
  );
}

export const svstepCases = (): Case[] => [
  ...ORDERS.flatMap((order, at) => {
    const number = at % 4;
    const dot = order.kind === "prefix-sum" ? "" : ".";
    return [
      program(
        `svstep/vector/${order.kind}`,
        `sv.svstep lists the indices of a ${order.kind} schedule`,
        sequence(inShape(order, number, false), `sv.svstep *32,0,${SHAPE_N + number},1`),
      ),
      ...range(1, order.vl + 1).map((steps) =>
        program(
          `svstep/${order.kind}/step${steps - 1}`,
          `The index${dot && " and loop ends"} at step ${steps - 1}`,
          sequence(
            inShape(order, number, true),
            ...range(1, steps).map(() => "svstep 9,0,1,0"),
            `svstep${dot} 9,0,${SHAPE_N + number},0`,
          ),
        ),
      ),
    ];
  }),
  ...range(0, 4).flatMap((number) => [
    program(
      `svstep/shape/${number}`,
      `The index of SVSHAPE${number} is taken at srcstep`,
      sequence(given(busy({ ssubstep: 0, dsubstep: 0 })), `svstep 9,0,${SHAPE_N + number},1`),
    ),
    program(
      `svstep/shape/${number}-without-svremap`,
      `svstep reads the index of SVSHAPE${number} with no slot enabled and RMpst clear`,
      sequence(
        "svshape 2,3,1,0,1",
        ...range(0, 5).map(() => "svstep 9,0,1,0"),
        `svstep 9,0,${SHAPE_N + number},1`,
      ),
    ),
    program(
      `svstep/shape/${number}-to-the-end`,
      `Stepping through SVSHAPE${number} of a 2x1x2 product`,
      stepThrough(sequence("svshape 2,1,2,0,1", "svremap 0,0,0,0,0,0,1"), SHAPE_N + number, 4),
    ),
  ]),
  ...STEP_NAMES.flatMap((name, at) => [
    program(
      `svstep/read/${name}`,
      `svstep reads ${name} and changes nothing`,
      sequence(given(busy()), `svstep 9,0,${STEP_N + at},1`),
    ),
    program(
      `svstep/read/${name}-other-bits`,
      `svstep reads the other bits of ${name}`,
      sequence(given(busy(OTHER_BITS)), `svstep 9,0,${STEP_N + at},1`),
    ),
    program(
      `svstep/read/${name}-rc`,
      `svstep. reads ${name}, then steps`,
      sequence(setvl(4, true), "svstep 9,0,1,0", `svstep. 9,0,${STEP_N + at},0`),
    ),
    program(
      `svstep/vector/${name}`,
      `sv.svstep lists ${name} over sub-vectors`,
      sequence(setvl(3), `sv.svstep/vec2 *32,0,${STEP_N + at},1`),
    ),
  ]),
  program("svstep/read/nothing", "Selector 0 returns zero", sequence(given(busy()), "svstep 9,0,1,1")),
  program(
    "svstep/read/peek",
    "With vf=1, svstep. does not step",
    sequence(inShape(MATRIX, 0, true), "svstep 9,0,1,0", `svstep. 9,0,${SHAPE_N},1`),
  ),
  program(
    "svstep/vector/iota",
    "sv.svstep counts from zero",
    sequence(setvl(5), `sv.svstep *32,0,${STEP_N},1`),
  ),
  program(
    "svstep/vector/remapped",
    "The result of sv.svstep goes through mo0",
    sequence(setUp(through(MATRIX, ["mo0"])), `sv.svstep *32,0,${STEP_N},1`),
  ),
  ...range(0, 4).flatMap((packing) => [
    program(`svstep/packing/${packing}`, `Pack and unpack become ${packing}`, sequence(setPacking(packing))),
    program(
      `svstep/packing/${packing}-busy`,
      `Pack and unpack become ${packing}, and nothing steps`,
      sequence(given(busy({ pack: 1 - (packing >> 1), unpack: 1 - (packing & 1) })), setPacking(packing)),
    ),
  ]),
  ...[1, 2, 3].map((vl) =>
    program(
      `svstep/advance/vl${vl}`,
      `Stepping through ${vl} with no shape`,
      stepThrough(sequence(setvl(vl, true)), 1, vl),
    ),
  ),
  ...cross([63, 125, 126], BITS, (step, rc) =>
    program(
      `svstep/advance/from${step}-rc${rc}`,
      `Stepping from ${step} with VL=127 keeps the other fields`,
      sequence(
        given(
          busy({ maxvl: 127, vl: 127, srcstep: step, dststep: step, ssubstep: 0, dsubstep: 0, hphint: 0 }),
        ),
        `svstep${rc ? "." : ""} 9,0,${STEP_N},0`,
      ),
    ),
  ),
];
