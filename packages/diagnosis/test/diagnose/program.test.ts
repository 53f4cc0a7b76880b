import { differences } from "@svconform/runner";
import { encodeSvstate, hex, readingsOf } from "@svconform/spec-model";
import { arbitraryProgram, realize } from "@svconform/testgen";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diagnose, diagnosisLines } from "../../src";
import { answerOf, misdecoding, misreporting, SPEC, TRANSPOSE, vectorOf } from "../devices";

function diagnosed(stimulus, bug) {
  const vector = vectorOf(stimulus);
  return diagnose(vector, answerOf(vector, bug), SPEC);
}

const reporting = (values) => misreporting((state) => ({ ...state, ...values }));
const places = ({ faults }) => faults.map(({ place }) => place);

test("a misplaced element is traced to its step, operand and shape, in the order of execution", () => {
  const diagnosis = diagnosed(
    TRANSPOSE,
    reporting({ r9: "0x1fe", r10: "0x2fd", r11: "0x3fc", r12: "0x4fb" }),
  );
  expect(places(diagnosis)).toEqual(["r10", "r12", "r9", "r11"]);
  expect(diagnosis.faults[0].writer).toEqual({
    ...{ pc: 8, instruction: "sv.subf *8,*16,*24", step: 1 },
    ...{ operand: "RT", slot: "mo0", shape: 0, schedule: "matrix", element: 2 },
  });
  expect(diagnosisLines(diagnosis, 1).slice(0, -1)).toEqual([
    "r10: expected 0x1fe, got 0x2fd",
    "  sv.subf *8,*16,*24 (pc 0x8) should write it at step 1 as RT element 2 through mo0 = SVSHAPE0 (matrix)",
    "  from RA element 1: r17 = 0x2",
    "  from RB element 1: r25 = 0x200",
    "  this is the right value for element 4 (r12)",
    "and 3 more: r12, r9, r11",
  ]);
  expect(diagnosis.rules.filter((rule) => rule.startsWith("matrix"))).not.toEqual([]);
  expect(diagnosis.rules.filter((rule) => rule.startsWith("setvl"))).toEqual([]);
});

test("a source that reads the wrong element is named", () => {
  const { faults } = diagnosed(TRANSPOSE, reporting({ r10: hex(0x200 - 3) }));
  expect(faults[0].hints).toEqual(["this is the result if RA reads element 2 (r18), not 1"]);
});

test("a stray write has no writer, and a missing one says so", () => {
  const { faults } = diagnosed(TRANSPOSE, reporting({ r13: "0x0", r14: "0x5fa" }));
  expect(faults).toMatchObject([
    { place: "r13", hints: ["this is its initial value, as if it was never written"] },
    {
      place: "r14",
      origin: "nothing should write it",
      hints: ["this is the right value for RT element 5 (r13)"],
    },
  ]);
  expect(faults[1].writer).toBeUndefined();
});

test("the last of several writes is blamed, and an earlier value is recognised", () => {
  const program = ["svshape 4,1,1,7,0", "svremap 11,0,1,0,0,0,0", "sv.add *8,*8,*8"];
  const initial = { r8: "0x1", r9: "0x20", r10: "0x300", r11: "0x4000" };
  const [fault] = diagnosed({ program, initial }, reporting({ r8: "0x21" })).faults;
  expect(fault.writer).toMatchObject({ step: 2, schedule: "reduction", element: 0 });
  expect(fault.hints[0]).toMatch(/^this is its value after step 0 of sv.add/);
});

test("narrow elements are shown singly, and so are their neighbours", () => {
  const stimulus = { program: ["setvl 0,0,3,0,1,1", "sv.ori/w=8 *8,*16,0"], initial: { r16: "0x332211" } };
  expect(diagnosed(stimulus, reporting({ r8: "0x7700223311" })).faults).toMatchObject([
    {
      place: "r8[15:8]",
      expected: "0x22",
      actual: "0x33",
      hints: ["this is the right value for element 2 (r8[23:16])"],
    },
    { place: "r8[23:16]", writer: { element: 2 } },
    { place: "r8[39:32]", expected: "0x0", actual: "0x77", origin: "nothing should write it" },
  ]);
});

test("floats are numbers too, packed or in memory, and CR Fields have names", () => {
  const program = ["setvl 0,0,2,0,1,1", "sv.fneg/w=32 *8,*16", "stfd 1,0(5)", "fneg 2,1", "cmp 1,1,5,6"];
  const initial = { f16: "0x400000003fc00000", f1: "0x3ff8000000000000", r5: "0x20000" };
  const memory = { "0x20000": "010000000000f83f00ab" };
  const bug = reporting({ f8: "0x80000000bfc00000", f2: "0x7ff8000000000000", cr1: "0x9", memory });
  expect(diagnosed({ program, initial }, bug).faults).toMatchObject([
    { place: "f8[63:32]", expected: "0xc0000000 (-2)", actual: "0x80000000 (-0)" },
    {
      place: "memory at 0x20000",
      expected: "0x3ff8000000000000 (1.5)",
      hints: [expect.stringMatching(/rounding/)],
    },
    { place: "f2", actual: "0x7ff8000000000000 (NaN)" },
    { place: "cr1", expected: "0x4 (GT)", actual: "0x9 (LT SO)" },
    { place: "memory at 0x20009", actual: "0xab", origin: "nothing should write it" },
  ]);
});

test("SVSTATE and SVSHAPE go by field, each to the instruction that sets it, without ignored bits", () => {
  const svstate = hex(encodeSvstate({ maxvl: 6, vl: 5, SVme: 8, hphint: 1 }));
  const vector = vectorOf(TRANSPOSE);
  const svshape0 = hex(Number(vector.expected.svshape0) + 0x30);
  expect(diagnosed(TRANSPOSE, reporting({ svstate, svshape0 })).faults).toMatchObject([
    { place: "svstate", fields: [{ name: "vl", expected: "6", actual: "5" }], writer: { pc: 0 } },
    { place: "svshape0", fields: [{ name: "offset", expected: "0", actual: "3" }], writer: { pc: 4 } },
    { place: "svstate", fields: [{ name: "hphint" }], origin: "nothing should change hphint" },
  ]);
});

test("an echo and another reading are recognised", () => {
  const echo = misreporting((_, { initial }) => initial);
  expect(diagnosed(TRANSPOSE, echo).notes).toEqual(["the answer is the initial state, as if nothing ran"]);
  const fft = vectorOf({ program: ["svshape 4,1,1,1,0"], initial: {} });
  const { notes } = diagnose(fft, answerOf(fft, undefined, readingsOf("libresoc")), SPEC);
  expect(notes).toEqual([expect.stringContaining("right under --reading fft-submodes=libresoc;")]);
});

describe("a vector that the model does not bear out", () => {
  const vector = vectorOf(TRANSPOSE);

  test("keeps its verdict, and gets no story about that place", () => {
    const mistaken = { ...vector, expected: { ...vector.expected, r10: "0x7" } };
    const { faults, notes } = diagnose(mistaken, answerOf(vector), SPEC);
    expect(faults).toMatchObject([
      { expected: "0x7", hints: ["the model gives 0x1fe here, as the device does"] },
    ]);
    expect(faults[0].origin).toBeUndefined();
    expect(notes).toEqual(["check the vector, as the model fails it too: r10: expected 0x7, got 0x1fe"]);
  });

  test("may only lack its readings", () => {
    const fft = vectorOf({ program: ["svshape 4,1,1,1,0"], initial: {} }, readingsOf("libresoc"));
    const { notes } = diagnose({ ...fft, readings: undefined }, answerOf(fft), SPEC);
    expect(notes).toEqual([expect.stringContaining("holds only under --reading fft-submodes=libresoc")]);
  });

  test.each([
    ["0x00000000", /gives it no result/],
    ["0x48000000", /too long to trace/],
  ])("may be beyond the model: %s", (word, note) => {
    const { faults, notes } = diagnose({ ...vector, code: [word] }, { ...answerOf(vector), r9: "0x1" }, SPEC);
    expect(faults).toEqual([
      { place: "r9", expected: "0x3fc", actual: "0x1", fields: [], inputs: [], hints: [] },
    ]);
    expect(notes[0]).toMatch(note);
  });
});

test("whatever is wrong with an answer, the faults name just the registers that the runner does", () => {
  const bugs = [
    misdecoding(/\/(m|dm|sm)=[^/ ]+/g, ""),
    misdecoding(/^svremap \d+/, "svremap 5"),
    misdecoding(/\/w=\d+/, ""),
  ];
  let explained = 0;
  fc.assert(
    fc.property(arbitraryProgram(SPEC), fc.constantFrom(...bugs), (stimulus, bug) => {
      const { vector } = realize({ id: "random", ...stimulus }, SPEC);
      const answer = vector && answerOf(vector, bug);
      if (!answer?.pc) return;
      const { faults } = diagnose(vector, answer, SPEC);
      const named = faults.map(({ place }) => place.replace(/[[. ].*/, ""));
      expect(new Set(named)).toEqual(
        new Set(differences(vector, answer).map(({ name, kind }) => name ?? kind)),
      );
      for (const { expected, actual, origin } of faults)
        expect([expected === actual, origin]).toEqual([false, expect.any(String)]);
      explained += Math.sign(faults.length);
    }),
    { numRuns: 300 },
  );
  expect(explained).toBeGreaterThan(30);
});
