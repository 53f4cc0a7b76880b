import { replayProgram, replaySchedule } from "@svconform/coverage";
import {
  cornersTouched,
  INFERRED_TAG,
  isPrefix,
  PREFIX_BLOCK,
  READING_NAMES,
  RULES,
  readingsOf,
  storageOf,
} from "@svconform/spec-model";
import { describe, expect, test } from "vitest";
import { hasDefinedOperands, isExact } from "../../src/data/exactness";
import { slotsThatDoNotShow } from "../../src/data/sensitivity";
import { everyMix } from "../../src/reading-mixes";
import { vectorsByPart } from "../../src/suite/parts";
import { appliesTo, byProfile, published } from "../published";

const testable = Object.keys(RULES).filter((id) => !RULES[id].untestable);
const unreached = (vectors) => {
  const reached = new Set(vectors.flatMap(({ rules = [] }) => rules));
  return testable.filter((id) => !reached.has(id));
};
const programs = published.filter(({ kind }) => kind === "program");
const isBaseline = ({ id }) => id.startsWith("baseline/");
const ids = (vectors) => vectors.map(({ id }) => id);

describe.each(byProfile)("under %s", (_, vectors) => {
  test("there are at least 3,000 vectors, and they reach every rule", () => {
    expect(vectors.length).toBeGreaterThanOrEqual(3000);
    expect(unreached(vectors)).toEqual([]);
  });
});

test("exactly one twin of each idea applies to any mix of readings", () => {
  const twins = published.filter(({ readings }) => readings);
  const ideaOf = ({ id }) => id.slice(0, id.lastIndexOf("/"));
  const ideas = [...new Set(twins.map(ideaOf))].sort();
  expect(new Set(twins.flatMap(({ readings }) => Object.keys(readings)))).toEqual(new Set(READING_NAMES));
  for (const mix of everyMix(readingsOf("spec"), READING_NAMES))
    expect(twins.filter(appliesTo(mix)).map(ideaOf).sort()).toEqual(ideas);
});

test("nine programs in ten need no preloaded SVSTATE, leaving aside those about what SVSTATE keeps", () => {
  const others = programs.filter(({ id }) => !/busy|^resume\//.test(id));
  expect(others.filter(({ requires }) => requires?.includes("preload")).length).toBeLessThan(
    others.length / 10,
  );
});

test("the baseline needs nothing beyond plain Power", () => {
  const baseline = programs.filter(isBaseline);
  expect(new Set(baseline.flatMap(({ requires = [] }) => requires))).toEqual(
    new Set(["floating-point", "load-store"]),
  );
  const names = baseline.flatMap(({ initial, expected }) => Object.keys({ ...initial, ...expected }));
  expect(names.filter((name) => Number(name.replace(/\D+/, "")) > (name.startsWith("cr") ? 7 : 31))).toEqual(
    [],
  );
});

test("schedule vectors stay within 127 steps and the 1,024 bytes of a register file", () => {
  const schedules = published.filter(({ kind }) => kind === "schedule");
  expect(
    ids(
      schedules.filter(
        ({ steps, expected }) => steps > 127 || expected.indices.some((index) => index > 1023),
      ),
    ),
  ).toEqual([]);
});

test("no vector touches a corner, but for those that say they are about an unprefixed instruction", () => {
  const cornersOf = (vector) => {
    const readings = readingsOf("spec", vector.readings);
    const { uses = [] } =
      vector.kind === "program"
        ? replayProgram(vector.code.map(Number), vector, readings)
        : replaySchedule(vector, readings);
    return cornersTouched(uses, readings);
  };
  const touching = published
    .map((vector) => [vector.id, ...cornersOf(vector)])
    .filter(({ length }) => length > 1);
  const saySo = published.filter(({ title }) => title.includes("an unprefixed instruction spends it"));
  expect(touching).toEqual(saySo.map(({ id }) => [id, "spent-by-unprefixed"]));
  expect(ids(saySo).filter((id) => !id.startsWith("persistence/"))).toEqual([]);
});

test("no prefix crosses a 64-byte boundary, whether or not the program reaches it", () => {
  const crosses = ({ code }) =>
    code.some(
      (word, at) => (4 * at + 4) % PREFIX_BLOCK === 0 && at + 1 < code.length && isPrefix(Number(word)),
    );
  expect(ids(programs.filter(crosses))).toEqual([]);
});

test("a CR Field that follows a remapped result is inferred under spec, and not under libresoc", () => {
  const values = (inferred) =>
    new Set(
      published
        .filter(
          ({ readings, tags = [] }) => readings?.["rc-field"] && tags.includes(INFERRED_TAG) === inferred,
        )
        .map(({ readings }) => readings["rc-field"]),
    );
  expect([values(true), values(false)]).toEqual([new Set(["spec"]), new Set(["libresoc"])]);
});

function runOf(vector) {
  const [code, readings] = [vector.code.map(Number), readingsOf("spec", vector.readings)];
  const uses = replayProgram(code, vector, readings).uses.flatMap(({ instruction }) => instruction ?? []);
  return { vector, code, readings, uses };
}

test("single-precision arithmetic gets only singles, in the baseline and in random vectors too", () => {
  const random = [...vectorsByPart({ random: 3000, seed: 1 })]
    .flat()
    .filter(({ kind }) => kind === "program");
  const offenders = [...programs.filter(isBaseline), ...random].filter(
    (vector) => !runOf(vector).uses.every(hasDefinedOperands),
  );
  expect(ids(offenders)).toEqual([]);
});

describe("the data of the programs about REMAP", () => {
  const runs = programs
    .filter((vector) => !isBaseline(vector) && !vector.id.startsWith("more-instructions/"))
    .map(runOf);

  test("is never rounded", () => {
    // These copy any bits unchanged. Arithmetic on what they load is still held to whole numbers.
    const copies = ({ mnemonic, accesses }) =>
      ["lfd", "stfd"].includes(mnemonic) &&
      accesses.every((access) => storageOf(access) !== "fpr" || access.width === 64);
    const rounding = runs.filter(({ uses }) => !uses.every((use) => isExact(use) || copies(use)));
    expect(ids(rounding.map(({ vector }) => vector))).toEqual([]);
  });

  test("shows a slot that is ignored, in every vector about slots", () => {
    const aboutSlots = runs.filter(
      ({ vector }) =>
        /^(slots\/(?!scalars)|instructions\/)/.test(vector.id) && !vector.program.at(-1).includes("sv.f"),
    );
    expect(aboutSlots.length).toBeGreaterThan(250);
    const blind = aboutSlots.filter(
      ({ vector, code, readings, uses }) => slotsThatDoNotShow(vector, code, readings, uses) > 0,
    );
    // These are controls: their shape is the identity, beside siblings with an offset.
    const isControl = (id) => /^slots\/overwritten-scalar\/\w+-offset0$/.test(id);
    expect(ids(blind.map(({ vector }) => vector)).filter((id) => !isControl(id))).toEqual([]);
  });
});
