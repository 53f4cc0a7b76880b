import { replayProgram } from "@svconform/coverage";
import {
  readEdition,
  readVectors,
  shippedEdition,
  shippedPath,
  withdrawalOf,
  withdrawalText,
} from "@svconform/formats";
import { assemble, Machine, readingsOf, run, withImpliedReadings } from "@svconform/spec-model";
import { expect, test } from "vitest";
import { differences } from "../../../runner/src";
import { editionOf } from "../../src/suite/edition";
import { published } from "../published";
import { meaningOf, releasedMeanings } from "./released";

const ids = published.map(({ id }) => id);

test("every id of version 1 keeps its meaning, or is withdrawn", () => {
  const now = new Map(published.map((vector) => [vector.id, meaningOf(vector)]));
  const released = releasedMeanings();
  expect(released.size).toBe(5970);
  const changed = [...released].filter(([id, meaning]) => now.get(id) !== meaning).map(([id]) => id);
  expect(changed.sort()).toEqual(Object.keys(shippedEdition().withdrawn).sort());
});

test("the manifest has the version and the withdrawals, and each successor exists", () => {
  const { version, withdrawn } = shippedEdition();
  expect({ version, withdrawn }).toEqual(editionOf(ids));
  expect(version).toBe(Math.max(...Object.values(withdrawn).map((withdrawal) => withdrawal.version)));
});

test("a withdrawn id cannot come back, and a successor cannot go missing", () => {
  expect(() => editionOf([...ids, "svstep/read/peek"])).toThrow("svstep/read/peek is withdrawn");
  expect(() => editionOf(ids.filter((id) => !id.startsWith("svstep/read/peek/")))).toThrow("no plan makes");
});

test("a withdrawn id is told with its reason and successors, and any other has no withdrawal", () => {
  const id = "svstep/read/srcstep";
  expect(withdrawalText(id, withdrawalOf(id))).toMatch(
    /^svstep\/read\/srcstep was withdrawn in version 2 .*vf=1.* In its place: svstep\/read\/srcstep\/spec, svstep\/read\/srcstep\/libresoc$/,
  );
  expect(withdrawalOf("random/1/102")).toMatchObject({ version: 2, successors: [] });
  expect([ids[0], "constructor", "random/v3/1/102"].map(withdrawalOf)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("the shipped manifest, which commands read unchecked, is a sound one", () => {
  expect(shippedEdition()).toEqual(readEdition(shippedPath("vectors", "manifest.json")));
});

test("a manifest from before versions is version 1", () => {
  expect(readEdition(new URL("version-1/manifest.json", import.meta.url).pathname)).toEqual({
    version: 1,
    withdrawn: {},
  });
});

test("the stored svstep vectors of version 1 pass under libresoc, and not under spec", () => {
  const stored = [...readVectors([new URL("version-1/svstep.yaml", import.meta.url).pathname])];
  const verdicts = (profile) =>
    stored.map((vector) => {
      const replay = replayProgram(vector.code.map(Number), vector, readingsOf(profile));
      return replay.kind === "replayed" && differences(vector, replay.answer).length === 0;
    });
  expect(stored.length).toBeGreaterThan(5);
  expect(verdicts("libresoc")).toEqual(stored.map(() => true));
  expect(verdicts("spec")).toContain(false);
});

test("readings that name only the first five keep svstep as it was", () => {
  const five = Object.fromEntries(Object.entries(readingsOf("spec")).slice(0, 5));
  const machine = new Machine(five).load({});
  run(machine, assemble(["setvl 0,0,4,1,1,1", "svstep 8,0,1,0"]));
  expect(machine.svstate.srcstep).toBe(1);
  expect(withImpliedReadings({ "cr-base": "spec" })).toEqual({ "cr-base": "spec" });
});
