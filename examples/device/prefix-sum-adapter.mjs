// An adapter module: a schedule generator written in JavaScript, put under test with no protocol code.
//
//   svconform run --adapter ./examples/device/prefix-sum-adapter.mjs
//
// It knows the prefix sum's schedule and declines every other.
// @ts-check

/**
 * The [left, right] operand pairs of a prefix sum, in order.
 * @param {number} size
 */
function prefixSum(size) {
  const gaps = [1, 2, 4, 8, 16, 32].filter((gap) => gap < size);
  const pass = (/** @type {number} */ gap, /** @type {number} */ first) => {
    const pairs = [];
    for (let right = first; right < size; right += 2 * gap) pairs.unshift([right - gap, right]);
    return pairs;
  };
  return [
    ...gaps.flatMap((gap) => pass(gap, 2 * gap - 1)),
    ...gaps.toReversed().flatMap((gap) => pass(gap, 3 * gap - 1)),
  ];
}

/** @type {import("svconform").Adapter} */
export default {
  start: () => ({
    greeting: { name: "prefix-sum", version: "1.0", kinds: ["schedule"], unsupported: ["loop-ends"] },

    ask(request) {
      const { id } = request;
      if (request.type !== "schedule") return { type: "unsupported", id, reason: "it runs no programs" };
      const shape = Number(request.svshape);
      const [size, mirrored, offset] = [(shape >>> 26) + 1, (shape >>> 8) & 1, (shape >>> 4) & 15];
      const [submode, family] = [(shape >>> 2) & 3, shape & 3];
      if (family !== 2 || submode < 2) return { type: "unsupported", id, reason: "it is not a prefix sum" };
      const indices = prefixSum(size)
        .slice(0, request.steps)
        .map((pair) => offset + (mirrored ? size - 1 - pair[submode - 2] : pair[submode - 2]));
      return { type: "indices", id, indices };
    },
  }),
};
