import {
  cornersTouched,
  featuresNeeded,
  inferencesExercised,
  OPT_IN_FEATURES,
  type Readings,
  restsOnInference,
  type State,
  type Use,
} from "@svconform/spec-model";
import { isExact } from "./data/exactness";
import { svmeAtEnd } from "./spent-svme";
import { leavesWindow } from "./window";

/** Why a generated program that the model has run may not become a vector, if there is a reason. */
export function flawOf(
  uses: readonly Use[],
  program: { initial: State },
  { readings, avoided }: { readings: Readings; avoided: ReadonlySet<string> },
): string | undefined {
  const [corner] = cornersTouched(uses, readings);
  if (corner) return `it touches the corner ${corner}`;
  if (leavesWindow(uses)) return "it leaves the memory that vectors may use";
  if (svmeAtEnd(uses) === "misused") return "it reads SVme after REMAP is spent";
  if (uses.some(({ instruction }) => instruction && !isExact(instruction))) return "it rounds";
  if (avoided.has("inference") && restsOnInference(inferencesExercised(uses), readings))
    return "it rests on inference";
  const unwanted = featuresNeeded(uses, program).find(
    (feature) => avoided.has(feature) || OPT_IN_FEATURES.includes(feature),
  );
  return unwanted && `it needs ${unwanted}`;
}
