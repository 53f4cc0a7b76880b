import type { Vector } from "@svconform/formats";

export const SMOKE = "smoke";

/** Roughly what a vector costs on a slow device. */
const cost = (vector: Vector): number =>
  vector.kind === "schedule" ? vector.steps : 4 * vector.code.length + Object.keys(vector.expected).length;

/** Each rule once for programs and once for schedules, as a device may take only one of the kinds. */
const goals = ({ kind, rules = [] }: Vector): string[] => rules.map((rule) => `${kind} ${rule}`);

/**
 * A small selection that reaches every rule under any readings: greedily, most new rules for the cost.
 * Twins are taken together, and count only for what all of them reach.
 */
export function smokeSelection(twinSets: readonly Vector[][]): Set<Vector> {
  let candidates = twinSets.map((twins) => ({
    twins,
    // The fixed part keeps the selection from filling up with the most trivial vectors.
    cost: 30 + cost(twins[0]),
    open: goals(twins[0]).filter((goal) => twins.every((twin) => goals(twin).includes(goal))),
  }));
  const chosen = new Set<Vector>();
  while (candidates.length > 0) {
    const best = candidates.reduce((a, b) => (b.open.length * a.cost > a.open.length * b.cost ? b : a));
    for (const twin of best.twins) chosen.add(twin);
    candidates = candidates
      .map((candidate) => ({
        ...candidate,
        open: candidate.open.filter((goal) => !best.open.includes(goal)),
      }))
      .filter(({ open }) => open.length > 0);
  }
  return chosen;
}
