import { readingsOf } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { furnish } from "../../src/data/furnish";

const furnished = (program, initial = {}) =>
  furnish({ program, initial }, "seed", readingsOf("spec"), false).initial;

test("sources, destinations and their neighbours get bytes that are all different and not zero", () => {
  const initial = furnished(["setvl 0,0,2,0,1,1", "sv.neg *40,*64"]);
  expect(Object.keys(initial)).toEqual(["r39", "r40", "r41", "r42", "r64", "r65"]);
  const bytes = Object.values(initial).flatMap((value) => value.slice(2).padStart(16, "0").match(/../g));
  expect(new Set([...bytes, "00"]).size).toBe(6 * 8 + 1);
});

test("masked-out elements get data, and the predicate is kept", () => {
  const initial = furnished(["setvl 0,0,4,0,1,1", "sv.neg/m=r3 *40,*64"], { r3: "0x1" });
  expect(initial.r3).toBe("0x1");
  expect(Object.keys(initial)).toEqual(expect.arrayContaining(["r43", "r67"]));
});

test("a program that must round is refused", () => {
  expect(() => furnished(["fadds 1,2,3"], { f2: "0x3fb999999999999a" })).toThrow("exact");
});
