import { readingsOf } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { realize } from "../src";

const realized = (program, initial = {}, profile = "spec") =>
  realize({ id: "test", program, initial }, readingsOf(profile));

test("a reduction gets its answer, its labels and the bits to ignore", () => {
  const { vector } = realized(["svshape 4,1,1,7,0", "svremap 11,0,1,0,0,0,0", "sv.add *8,*8,*8"], {
    r8: "0x1",
    r9: "0x2",
    r10: "0x3",
    r11: "0x4",
  });
  expect(vector.expected).toEqual({
    r8: "0xa",
    r10: "0x7",
    svshape0: "0xc000002",
    svshape1: "0xc000006",
    svstate: "0x60c000010000000",
    pc: "0x10",
  });
  expect(vector.ignore).toEqual({ svstate: "0x3e0000" });
  expect(vector.requires).toEqual(["svp64", "reduction"]);
  expect(vector.rules).toContain("reduction.tree");
  expect(vector.rules).not.toContain("reduction.any-size");
  expect(vector.readings).toBeUndefined();
});

test("a register or memory that becomes zero is listed", () => {
  const { vector } = realized(["xor 4,4,4", "std 4,8(5)"], {
    r4: "0x7",
    r5: "0x20000",
    memory: { "0x20007": "ffff" },
  });
  expect(vector.expected).toEqual({ r4: "0x0", pc: "0x8", memory: { "0x20008": "0000000000000000" } });
});

test("a reading is listed only if its other value changes the outcome", () => {
  expect(realized(["svindex 0,1,4,0,0,0,0"]).vector.readings).toBeUndefined();
  expect(realized(["svindex 1,1,4,0,0,0,0"], {}, "libresoc").vector.readings).toEqual({
    "svindex-base": "libresoc",
  });
  expect(realized(["svshape 4,1,1,2,0"]).vector.readings).toEqual({ "dct-inner-svrm": "spec" });
});

test("SVme is compared again once something has set it", () => {
  expect(
    realized(["svremap 1,0,0,0,0,0,0", "addi 4,4,1", "svshape 2,2,2,0,0"]).vector.ignore,
  ).toBeUndefined();
});

test.each([
  [["svshape 3,1,1,1,0"], "transform-size"],
  [["svremap 1,0,0,0,0,0,0", "addi 4,4,1", "mfspr 4,704"], "SVme"],
  [["svremap 1,0,0,0,0,0,0", "addi 4,4,1", "svshape2 0,0,4,2,0,1"], "SVme"],
])("%j cannot be a vector", (program, cause) => {
  expect(realized(program).problem).toContain(cause);
});
