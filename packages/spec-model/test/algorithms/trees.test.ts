import { describe, expect, test } from "vitest";
import {
  assemble,
  CR,
  CR_BASES,
  encodeShape,
  hasBit,
  hex,
  Machine,
  PROFILES,
  range,
  readingsOf,
  run,
} from "../../src";
import { execute, gprs, gprsOf, samples, sum } from "../support";

const REDUCE = "svremap 11,0,1,0,0,0,0";
/** Each sum of these shows which of them went into it, and how often. */
const markers = (n) => range(0, n).map((k) => 8 ** k);

describe.each(PROFILES)("under %s", (profile) => {
  test.each(range(1, 11))("every mask of %i elements reduces into its first or last element", (n) => {
    const machine = new Machine(readingsOf(profile));
    const values = markers(n);
    const mirror = `mtspr svshape0,4; mtspr svshape1,5; `;
    const [forwards, backwards] = ["", mirror].map((shapes) =>
      assemble(`svshape parallelreduce, ${n}; ${shapes}${REDUCE}; sv.add/m=r3 *32,*32,*32`.split(";")),
    );
    const [r4, r5] = [0, 1].map((skip) => hex(encodeShape({ family: 2, x: n - 1, invxyz: 1, skip })));
    const wrong = [];
    for (let mask = 0; mask < 2 ** n; mask++) {
      const enabled = range(0, n).filter((k) => hasBit(mask, k));
      for (const [code, home] of [
        [forwards, enabled[0]],
        [backwards, enabled.at(-1)],
      ]) {
        const { kind } = run(machine.load({ r3: hex(mask), r4, r5, ...gprs(32, values) }), code);
        const after = gprsOf(machine, 32, n);
        const total = sum(enabled.map((k) => values[k]));
        const isRight = (value, k) => (k === home ? value === total : hasBit(mask, k) || value === values[k]);
        if (kind !== "finished" || !after.every(isRight)) wrong.push({ mask, kind, after });
      }
    }
    expect(wrong).toEqual([]);
  });

  test("a CR predicate does the same, and the follow-up move fetches the result", () => {
    const first = CR_BASES[profile].predicates;
    const fields = Object.fromEntries([2, 3, 6].map((k) => [`cr${first + k}`, hex(CR.EQ)]));
    const machine = execute(
      `svshape 7,1,1,7,0; ${REDUCE}; sv.add/m=eq *32,*32,*32; sv.mv/sm=r3 8,*32`,
      { r3: hex(0b1001100), ...fields, ...gprs(32, markers(7)) },
      { profile },
    );
    expect(gprsOf(machine, 8, 1)).toEqual([8 ** 2 + 8 ** 3 + 8 ** 6]);
  });

  test.each([2, 3, 4])("sub-vectors of %i reduce lane by lane, or with /svm each on its own", (subvl) => {
    const values = samples(5 * subvl);
    const groups = range(0, 5).map((group) => values.slice(group * subvl, (group + 1) * subvl));
    const lanes = execute(`svshape 5,1,1,7,0; ${REDUCE}; sv.add/vec${subvl} *32,*32,*32`, gprs(32, values), {
      profile,
    });
    expect(gprsOf(lanes, 32, subvl)).toEqual(
      range(0, subvl).map((lane) => sum(groups.map((group) => group[lane]))),
    );

    const across = execute(
      `svshape ${subvl},1,1,7,0; setvl 0,0,5,0,1,1; ${REDUCE}; sv.add/svm/vec${subvl}/m=r3 *32,*32,*32`,
      { r3: hex(0b11101), ...gprs(32, values) },
      { profile },
    );
    const firsts = gprsOf(across, 32, 5 * subvl).filter((_, at) => at % subvl === 0);
    expect(firsts).toEqual(groups.map((group, at) => (at === 1 ? group[0] : sum(group))));
  });

  test("every size up to 32 reduces, and gives its prefix sums", () => {
    for (const n of range(1, 33)) {
      const values = samples(n);
      const reduced = execute(`svshape ${n},1,1,7,0; ${REDUCE}; sv.add *32,*32,*32`, gprs(32, values), {
        profile,
      });
      expect(gprsOf(reduced, 32, 1)).toEqual([sum(values)]);
      const scanned = execute(
        `svshape ${n},3,1,7,0; svremap 11,0,1,0,1,0,0; sv.add *32,*32,*32`,
        gprs(32, values),
        { profile },
      );
      expect(gprsOf(scanned, 32, n)).toEqual(values.map((_, at) => sum(values.slice(0, at + 1))));
    }
  });
});
