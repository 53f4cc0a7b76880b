import { range } from "@svconform/spec-model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { firstReply } from "../../../../test/support/helper-thread";
import { partsOf } from "../../src/suite/parts";
import { inOrder, newMarks } from "../../src/suite/two-threads";

/** A helper that, each time it is asked, takes on a part, sends the one that it has, or does nothing. */
function scriptedHelper(moves, marks, count) {
  let held = null;
  return {
    receive() {
      const move = moves.pop();
      if (move === "take") held ??= Atomics.add(marks, 0, 1);
      if (move !== "send" || held === null || held >= count) return undefined;
      const reply = [held, `part ${held}`];
      held = null;
      return reply;
    },
  };
}

test("the parts come whole and in order, however late the helper is, and if it dies", () => {
  const moves = fc.array(fc.constantFrom("take", "send", "rest"), { maxLength: 40 });
  fc.assert(
    fc.property(fc.nat(12), fc.integer({ min: 1, max: 5 }), moves, (count, lead, script) => {
      const marks = newMarks();
      const got = [];
      const make = (number) => {
        expect(number).toBeLessThan(Math.min(count, got.length + lead));
        return `part ${number}`;
      };
      for (const part of inOrder({ count, lead, make }, marks, scriptedHelper([...script], marks, count)))
        got.push(part);
      expect(got).toEqual(range(0, count).map((number) => `part ${number}`));
    }),
    { numRuns: 500 },
  );
});

test("a part that the helper has sent in time is not made again", () => {
  const [marks, made] = [newMarks(), []];
  const parts = { count: 3, lead: 3, make: (number) => made.push(number) };
  Array.from(inOrder(parts, marks, scriptedHelper(["send", "take"], marks, 3)));
  expect(made).toEqual([1, 2]);
});

test.each(["planned", { random: 30, seed: 5 }])(
  "the built helper makes the first part of %j",
  async (job) => {
    const reply = await firstReply("generate-helper", { job, marks: newMarks() });
    expect(reply).toEqual([0, partsOf(job).make(0)]);
  },
);
