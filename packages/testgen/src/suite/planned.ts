import type { Vector } from "@svconform/formats";
import { vectorsByPart } from "./parts";
import { SMOKE, smokeSelection } from "./smoke";

/** The published suite. */
export function plannedVectors(): Vector[] {
  const twinSets = [...vectorsByPart("planned")];
  const smoke = smokeSelection(twinSets);
  return twinSets
    .flat()
    .map((vector) => (smoke.has(vector) ? { ...vector, tags: [...(vector.tags ?? []), SMOKE] } : vector));
}
