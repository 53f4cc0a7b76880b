import { encodeShape, encodeSvstate, hex, hexWord, range, type State } from "@svconform/spec-model";
import type { Stimulus } from "../stimulus";

/** A test of the adapter, so plain that a fault of REMAP will hardly touch it. */
export interface Check {
  title: string;
  /** Asked in order. All must come out right. */
  stimuli: Stimulus[];
  /** What usually mends a failure. A check for a leak has none: its first stimulus only leaves state behind. */
  advice?: string;
}

/** Distinct, with the top and the bottom bit set, so that neither a double nor a signed integer holds it. */
const wide = (number: number): string =>
  hex(0xfedc_ba98_7654_3211n - 0x0001_0203_0405_0608n * BigInt(number));

const filled = (prefix: string, numbers: number[], value: (number: number) => string): State =>
  Object.fromEntries(numbers.map((number) => [`${prefix}${number}`, value(number)]));

const crField = (number: number): string => hex((number % 15) + 1);

/** A state that has to come back as it went in, but for r5. */
const carried = (initial: State): Stimulus => ({ program: ["add 5,6,7"], initial });

const transposed = (x: number, y: number): string => hexWord(encodeShape({ x: x - 1, y: y - 1, permute: 2 }));

const indexed = (initial: State): Stimulus => ({
  svshape: hexWord(encodeShape({ x: 2, z: 4, permute: 6 })),
  steps: 3,
  initial: { ...initial, svstate: hex(encodeSvstate({ maxvl: 3, vl: 3 })) },
});

/** The plainest come first, as the first failure is the one to mend. */
export const CHECKS: Check[] = [
  {
    title: "runs a program, and is no echo",
    stimuli: [
      { program: ["add 5,6,7"], initial: { r6: "0x12", r7: "0x30" } },
      { program: ["subf 5,6,7", "add 5,5,7"], initial: { r6: "0x7", r7: "0x19" } },
    ],
    advice: "load initial, run code, and answer with the whole final state, pc as an offset into the program",
  },
  {
    title: "forgets registers between vectors",
    stimuli: [
      carried({ r6: "0x6", r7: "0x7", r8: "0x8", cr6: "0x6", ctr: "0x6" }),
      { program: ["add 5,5,7"], initial: { r7: "0x1" } },
    ],
  },
  {
    title: "keeps all 64 bits of a value",
    stimuli: [{ program: ["subf 5,7,6"], initial: { r6: wide(0), r7: "0x123456789abcdee", ctr: wide(1) } }],
    advice: "read and write values as hex strings, never as JSON numbers or 32-bit integers",
  },
  {
    title: "loads and returns every GPR",
    stimuli: [carried(filled("r", range(0, 128), wide))],
    advice: "the answer must have every register that is not zero, changed or not, up to r127",
  },
  {
    title: "loads and returns every FPR",
    stimuli: [{ program: ["fneg 1,2"], initial: filled("f", range(0, 128), wide) }],
    advice: "an FPR's value is its bit pattern in double format, up to f127",
  },
  {
    title: "loads and returns CR0 to CR7",
    stimuli: [carried(filled("cr", range(0, 8), crField))],
    advice: "each CR Field is a value of its own: LT is 8, GT 4, EQ 2 and SO 1",
  },
  {
    title: "loads and returns CR8 to CR127",
    stimuli: [carried(filled("cr", range(8, 128), crField))],
    advice: 'a device with eight CR Fields lists "high-cr-fields" as unsupported in its greeting',
  },
  {
    title: "loads and returns memory in address order",
    stimuli: [
      {
        program: ["lwz 5,0(6)", "stw 7,4088(6)"],
        initial: { r6: "0x20000", r7: "0x11223344", memory: { "0x20000": "0102030405060708" } },
      },
    ],
    advice: "memory is little-endian, and the answer must cover 0x20000 to 0x20fff",
  },
  {
    title: "loads and returns SVSTATE and the SVSHAPEs",
    stimuli: [
      carried({
        ...filled("svshape", range(0, 4), (number) => hex(Number(transposed(number + 2, 3)))),
        svstate: hex(encodeSvstate({ maxvl: 9, vl: 5, mi1: 2, mo1: 1, RMpst: 1 })),
      }),
    ],
    advice: 'a device that cannot be given these lists "preload" as unsupported in its greeting',
  },
  {
    title: "stops after stop_after steps",
    stimuli: [{ program: ["add 5,6,6", "add 7,5,6", "add 8,7,6"], initial: { r6: "0x1" }, stop_after: 2 }],
    advice: 'a device that cannot stop lists "interrupt" as unsupported in its greeting',
  },
  {
    title: "forgets FPRs between vectors",
    stimuli: [
      { program: ["fneg 5,6"], initial: { f6: "0x4018000000000000" } },
      { program: ["fneg 7,5"], initial: {} },
    ],
  },
  {
    title: "forgets memory between vectors",
    stimuli: [
      { program: ["stw 6,8(6)"], initial: { r6: "0x20000" } },
      { program: ["lwz 6,8(6)"], initial: { r6: "0x20000" } },
    ],
  },
  {
    title: "forgets SVSTATE and the SVSHAPEs between vectors",
    stimuli: [
      { program: ["svshape 2,3,1,0,0"], initial: {} },
      { program: ["svremap 1,0,0,0,0,0,1"], initial: {} },
    ],
  },
  {
    title: "gives the schedule of the shape that it is sent",
    stimuli: [
      { svshape: transposed(3, 2), steps: 6 },
      { svshape: transposed(2, 4), steps: 8 },
    ],
    advice: "SVSHAPE's fields count from the most significant bit, and the answer has an entry for each step",
  },
  {
    title: "starts each schedule at step 0",
    stimuli: [
      { svshape: transposed(3, 2), steps: 4 },
      { svshape: transposed(3, 2), steps: 6 },
    ],
  },
  {
    title: "reads index registers afresh for each schedule",
    stimuli: [indexed({ r8: "0x2", r10: "0x1" }), indexed({ r9: "0x1" })],
  },
];
