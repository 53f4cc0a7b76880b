import { expect, test } from "vitest";
import { traceOf } from "../../src";
import { answerOf, SPEC, TRANSPOSE, vectorOf } from "../devices";

test("each step shows the element of each operand, beside the device's value", () => {
  const vector = vectorOf(TRANSPOSE);
  const [setvl, svshape2, subf] = traceOf(vector, SPEC, { answer: { ...answerOf(vector), r12: "0x7" } });
  expect(setvl.details).toEqual(["sets svstate maxvl=6 vl=6"]);
  expect(svshape2.details).toContain("sets svshape0 = 0x08101000 (matrix: x=2 y=1 permute=2)");
  expect(subf.details[1]).toBe("RT through mo0 = SVSHAPE0 0x08101000 (matrix: x=2 y=1 permute=2)");
  expect(subf.table.slice(0, 4)).toEqual([
    ["step", "read RA", "read RB", "write RT", "device"],
    ["0", "[0] r16 = 0x1", "[0] r24 = 0x100", "[0] r8 = 0xff", "ok"],
    ["1", "[1] r17 = 0x2", "[1] r25 = 0x200", "[2] r10 = 0x1fe", "ok"],
    ["2", "[2] r18 = 0x3", "[2] r26 = 0x300", "[4] r12 = 0x2fd", "WRONG 0x7"],
  ]);
});

test("twin predication shows both steps, and a write that is overwritten is not judged", () => {
  const program = ["setvl 0,0,3,0,1,1", "sv.ori/sm=r3 *8,*16,0", "addi 8,0,1"];
  const vector = vectorOf({ program, initial: { r3: "0x6", r17: "0x11", r18: "0x12" } });
  const { table } = traceOf(vector, SPEC, { answer: answerOf(vector) })[1];
  expect(table.slice(1).map((row) => [row[0], row.at(-1)])).toEqual([
    ["1>0", "overwritten"],
    ["2>1", "ok"],
  ]);
});

test("footprints follow the run, past an instruction of no steps and round a loop", () => {
  const program = ["sv.add *8,*8,*8", "setvl 0,5,9,0,1,1", "sv.neg *32,*40", "addi 5,5,2", "bc 16,0,-16"];
  const sections = traceOf(vectorOf({ program, initial: { r5: "0x1", ctr: "0x2" } }), SPEC, {
    footprint: true,
  });
  expect(
    sections.filter(({ heading }) => heading.includes("sv.")).map(({ details }) => details.slice(0, 2)),
  ).toEqual([
    ["may read svstate", "may write svstate"],
    ["may read r40 svstate", "may write r32 svstate"],
    ["may read r40-r42 svstate", "may write r32-r34 svstate"],
  ]);
});

test("a schedule is set beside an answer of another length", () => {
  const [{ table }] = traceOf(vectorOf({ svshape: "0x08101000", steps: 3 }), SPEC, {
    answer: { indices: [0, 1] },
  });
  expect(table.slice(1)).toEqual([
    ["0", "0", "0", "ok"],
    ["1", "2", "0", "WRONG index 1"],
    ["2", "4", "1 (inner)", "WRONG index missing"],
  ]);
});
