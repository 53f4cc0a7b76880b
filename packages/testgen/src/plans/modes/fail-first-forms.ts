import { CR, type Readings, range, type State } from "@svconform/spec-model";
import { littleEndian } from "../../data/bytes";
import { given, type Sketch, sequence } from "../support/case";
import { ORDER_SPAN } from "../support/orders";
import { crFields, gprs, MIDDLE } from "../support/values";

// Each form is a fail-first instruction, with data that makes one chosen step fail. The deciding operand is never
// remapped, so that the step is the same under any schedule.

const CONDITIONS = { lt: "ge", gt: "le", eq: "ne", so: "ns", RC1: "~RC1" };
export type Tested = keyof typeof CONDITIONS;

/** The `/ff=` that stops the loop where the bit is set, or clear. The two readings spell it in opposite ways. */
export function stopsAt(readings: Readings, bit: Tested, isSet: boolean): string {
  const inv = isSet === (readings["fail-first-sense"] === "spec");
  return `/ff=${inv ? CONDITIONS[bit] : bit}`;
}

/** What a step gives in its turn: `failing` at the step that is to fail, and a different `passing` at each other. */
export const deciding = (step: number, failing: number, passing: (k: number) => number): number[] =>
  range(0, ORDER_SPAN).map((k) => (k === step ? failing : passing(k)));

/** Positive, so that a product has the sign of the other factor. */
export const FACTORS = gprs(64, [3, 5, 7, 11, 13, 17, 19, 23]);
const zeroAt = (step: number): number[] => deciding(step, 0, (k) => k + 2);
const negativeAt = (step: number): number[] => deciding(step, -9, (k) => k + 2);

export const inMemory = (values: number[]): State => ({
  r9: `0x${MIDDLE.toString(16)}`,
  memory: { [`0x${MIDDLE.toString(16)}`]: values.map((value) => littleEndian(BigInt(value))).join("") },
});

const atZeroInMemory = (readings: Readings): string =>
  stopsAt(readings, readings["fail-first-memory"] === "spec" ? "eq" : "RC1", true);

/** `more` is further modifiers. A `step` of -1 makes none fail. */
export type Form = (readings: Readings, step: number, more: string) => Sketch;

export const FORMS = {
  zero: (readings, step, more) =>
    sequence(
      `sv.mulld${stopsAt(readings, "eq", true)}${more} *32,*64,*96`,
      given(FACTORS, gprs(96, zeroAt(step))),
    ),
  rc1: (readings, step, more) =>
    sequence(
      `sv.mulld${stopsAt(readings, "RC1", true)}${more} *32,*64,*96`,
      given(FACTORS, gprs(96, zeroAt(step))),
    ),
  rc: (readings, step, more) =>
    sequence(
      `sv.mulld.${stopsAt(readings, "lt", true)}${more} *32,*64,*96`,
      given(FACTORS, gprs(96, negativeAt(step))),
    ),
  compare: (readings, step, more) =>
    sequence(
      `sv.cmp${stopsAt(readings, "gt", true)}${more} *0,1,*64,*96`,
      given(
        FACTORS,
        gprs(
          96,
          deciding(step, 1, (k) => (k % 2 ? 23 : 40)),
        ),
      ),
    ),
  "cr-logic": (readings, step, more) =>
    sequence(
      // LT of each Field is clear, and EQ decides. The result goes to SO.
      `sv.cror${stopsAt(readings, "RC1", true)}${more} *3,*0,*2`,
      given(
        crFields(
          0,
          deciding(step, CR.EQ, (k) => (k % 2 ? CR.SO : CR.GT | CR.SO)),
        ),
      ),
    ),
  load: (readings, step, more) =>
    sequence(`sv.ld${atZeroInMemory(readings)}${more} *32,0(9)`, given(inMemory(zeroAt(step)))),
  store: (readings, step, more) =>
    sequence(
      `sv.std${atZeroInMemory(readings)}${more} *96,0(9)`,
      given(gprs(96, zeroAt(step)), inMemory(range(0, ORDER_SPAN).map((k) => 0x7700 + k))),
    ),
} satisfies Record<string, Form>;

/** A list in which each doubleword holds the address of the next, and the fourth holds zero. */
export const linkedList = (readings: Readings, mnemonic: "ld" | "ldu", more: string): Sketch =>
  sequence(
    `sv.${mnemonic}${atZeroInMemory(readings)}${more} *33,8(*32)`,
    given(
      inMemory([1, MIDDLE + 32, 2, 0, 3, MIDDLE + 48, 4, MIDDLE + 16]),
      gprs(32, [MIDDLE, 7, 7, 7, 7, 7, 7]),
    ),
  );
