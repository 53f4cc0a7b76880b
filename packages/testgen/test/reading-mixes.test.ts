import { readingsOf } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { decisiveReadings } from "../src/reading-mixes";

const SPEC = readingsOf("spec");
const CONSULTED = ["rc-field", "svstep-vf", "cr-base"];
const same = () => "";

test("two readings that matter only together both decide", () => {
  const both = (mix) => `${mix["cr-base"] === "libresoc" && mix["rc-field"] === "libresoc"}`;
  expect(decisiveReadings(SPEC, CONSULTED, both)).toEqual({ "cr-base": "spec", "rc-field": "spec" });
});

test("any aspect of the outcome can make a reading decide", () => {
  expect(decisiveReadings(SPEC, CONSULTED, same, (mix) => mix["svstep-vf"])).toEqual({ "svstep-vf": "spec" });
  expect(decisiveReadings(SPEC, CONSULTED, same, same)).toBeUndefined();
});
