import { isInferredValue, type Readings } from "../readings";
import { BASE_RULES } from "./base-rules";
import { ENCODING_RULES } from "./encoding-rules";
import { FAIL_FIRST_RULES } from "./fail-first-rules";
import { LOOP_RULES } from "./loop-rules";
import { MATRIX_RULES } from "./matrix-rules";
import { MODE_RULES } from "./mode-rules";
import { OPERAND_RULES } from "./operand-rules";
import { REDUCTION_RULES } from "./reduction-rules";
import type { Rule } from "./rule";
import { passedByAny } from "./scope";
import { SET_UP_RULES } from "./set-up-rules";
import { STEPPING_RULES } from "./stepping-rules";
import { TRANSFORM_RULES } from "./transform-rules";
import { TRAP_RULES } from "./trap-rules";
import { UNTESTABLE_RULES } from "./untestable-rules";
import type { Use } from "./use";

const CATALOGUE = {
  ...MATRIX_RULES,
  ...TRANSFORM_RULES,
  ...REDUCTION_RULES,
  ...SET_UP_RULES,
  ...STEPPING_RULES,
  ...OPERAND_RULES,
  ...LOOP_RULES,
  ...ENCODING_RULES,
  ...FAIL_FIRST_RULES,
  ...MODE_RULES,
  ...TRAP_RULES,
  ...BASE_RULES,
  ...UNTESTABLE_RULES,
};

export type RuleId = keyof typeof CATALOGUE;
export const RULES: Readonly<Record<RuleId, Rule>> = CATALOGUE;

const exercisedAmong = (rules: [string, Rule][]): ((uses: readonly Use[]) => RuleId[]) =>
  passedByAny(
    rules.flatMap(([id, { exercisedBy }]) => (exercisedBy ? [[id as RuleId, exercisedBy] as const] : [])),
  );

/** The rules that a run put to work, in the order of the catalogue. */
export const rulesExercised = exercisedAmong(Object.entries(RULES));

/** Those of them that no source states. */
export const inferencesExercised = exercisedAmong(
  Object.entries(RULES).filter(([, { basis }]) => basis === "inference"),
);

/** The tag of a vector whose answer no source gives. Failing it is reported, but costs a device no standing. */
export const INFERRED_TAG = "inferred";

/** Whether a run's answer rests on inference, given its rules and the readings that decide it. */
export const restsOnInference = (rules: readonly RuleId[], readings: Partial<Readings> = {}): boolean =>
  rules.some((id) => {
    const { basis, inferredUnder } = RULES[id];
    return basis === "inference" && (!inferredUnder || isInferredValue(inferredUnder, readings));
  });
