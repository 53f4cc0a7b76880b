import { expect, test } from "vitest";
import { caveatsOf } from "../../src/site/device";
import { deviceBadge } from "../../src/summaries/badges";
import { runOf, siteWith, VECTORS, vector } from "../fixture";

const deviceOf = (...run) => siteWith([runOf(...run)]).devices[0];
const GREEN = "#1a7f37";

test.each([
  ["pass pass pass twin", "conforms", []],
  ["pass pass pass -", "conforms", []],
  ["pass unexpected pass twin", "conforms", ["unexpected passes"]],
  ["pass pass - twin", "partial", ["partial run"]],
  ["pass pass unsupported twin", "partial", ["partial run"]],
  ["pass pass declined twin", "partial", ["partial run"]],
  ["pass known pass twin", "known-failures", []],
  ["error known pass twin", "errors", []],
  ["error known fail twin", "fails", []],
  ["fail - - -", "fails", ["partial run"]],
  ["unsupported unsupported unsupported twin", "nothing-ran", ["partial run"]],
])("a run of %s stands as %s", (outcomes, standing, caveats) => {
  const device = deviceOf(outcomes);
  expect([device.standing, caveatsOf(device)]).toEqual([standing, caveats]);
  expect(deviceBadge(device).includes(GREEN)).toBe(standing === "conforms");
});

test("passing all of another suite is not conforming, though the ids are the same", () => {
  const vectors = VECTORS.with(0, vector("matrix/a", { expected: { indices: [0, 1, 2] } }));
  const site = siteWith([runOf("pass pass pass twin", { vectors })]);
  expect([site.devices[0].standing, caveatsOf(site.devices[0])]).toEqual(["other-suite", ["another suite"]]);
  expect(deviceBadge(site.devices[0])).not.toContain(GREEN);
  expect(site.comparable).toEqual([]);
});

test("passing a suite that has holes is not conforming", () => {
  const [device] = siteWith([runOf("pass pass pass twin")], { binTally: { covered: 1, total: 2 } }).devices;
  expect([device.standing, caveatsOf(device)]).toEqual(["incomplete-suite", ["incomplete suite"]]);
  expect(deviceBadge(device)).not.toContain(GREEN);
});

test("part of another suite is partial too", () => {
  expect(caveatsOf(deviceOf("pass -", { vectors: VECTORS.slice(0, 2) }))).toEqual([
    "partial run",
    "another suite",
  ]);
});

test("each vector is counted once, under its own feature", () => {
  const { byFeature } = deviceOf("known error - -");
  const nothing = { pass: 0, fail: 0, error: 0, known: 0, skipped: 0, unrun: 0, twin: 0 };
  expect(Object.fromEntries(byFeature)).toEqual({
    matrix: { ...nothing, known: 1, error: 1 },
    fft: { ...nothing, unrun: 1, twin: 1 },
  });
});

test("runs of one name get labels and files of their own", () => {
  const devices = [{ version: "1" }, { version: "2" }, { version: "2" }, { name: "../SIM 1" }];
  const site = siteWith(devices.map((device) => runOf("pass", device)));
  expect(site.devices.map(({ label, slug }) => [label, slug])).toEqual([
    ["sim (1)", "sim-1"],
    ["sim (2)", "sim-2"],
    ["sim (2) #2", "sim-2-2"],
    ["../SIM 1", "sim-1-2"],
  ]);
});
