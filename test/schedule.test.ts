import { expect, test } from "vitest";
import { svconform } from "./support/cli";

test("prints each shape's indices and loop ends side by side", () => {
  const { status, stdout } = svconform([
    "schedule",
    "svshape 6,1,1,7,0; svremap 11,0,1,0,0,0,0",
    "--predicate",
    "0b110110",
  ]);
  expect(status).toBe(0);
  expect(stdout).toBe(`VL 5, MAXVL 5
svshape0 = 0x14000002: reduction of 6, left operand; for mi0 mo0
svshape1 = 0x14000006: reduction of 6, right operand; for mi1

step  svshape0  ends  svshape1  ends
   0         4   001         5   001
   1         1   001         2   001
   2         1   011         4   011

ends: the outer, middle and inner loop end at this step
`);
});

test("takes an instruction without quotes, and follows the profile", () => {
  const { stdout } = svconform([
    "schedule",
    "svindex",
    "4,1,2,0,0,0,0",
    "--indices",
    "1,0",
    "--profile",
    "libresoc",
  ]);
  expect(stdout).toContain("64-bit indices at r8");
});

test("exits with 2 for a schedule that is UNDEFINED, and for text that is none", () => {
  expect(svconform(["schedule", "0x14000001"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("transform-size"),
  });
  expect(svconform(["schedule", "svshape 1"])).toMatchObject({
    status: 2,
    stderr: "error: svshape takes 5 operands: X,Y,Z,SVRM,vf\n",
  });
});
