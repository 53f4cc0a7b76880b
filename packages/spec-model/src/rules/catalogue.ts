import type { InstructionTrace } from "../execute/trace";
import { memoize } from "../memo";
import { BASE_RULES } from "./base-rules";
import { LOOP_RULES } from "./loop-rules";
import { MATRIX_RULES } from "./matrix-rules";
import { OPERAND_RULES } from "./operand-rules";
import { REDUCTION_RULES } from "./reduction-rules";
import type { Rule } from "./rule";
import { SET_UP_RULES } from "./set-up-rules";
import { STEPPING_RULES } from "./stepping-rules";
import { TRANSFORM_RULES } from "./transform-rules";
import { UNTESTABLE_RULES } from "./untestable-rules";
import { type Use, usesOf } from "./use";

const CATALOGUE = {
  ...MATRIX_RULES,
  ...TRANSFORM_RULES,
  ...REDUCTION_RULES,
  ...SET_UP_RULES,
  ...STEPPING_RULES,
  ...OPERAND_RULES,
  ...LOOP_RULES,
  ...BASE_RULES,
  ...UNTESTABLE_RULES,
};

export type RuleId = keyof typeof CATALOGUE;
export const RULES: Readonly<Record<RuleId, Rule>> = CATALOGUE;

const TESTS = Object.entries(RULES).flatMap(([id, { exercisedBy }]) =>
  exercisedBy ? [{ id: id as RuleId, exercisedBy }] : [],
);

const testsFor = memoize((mnemonic: string) =>
  [...TESTS.keys()].filter((place) => TESTS[place].exercisedBy.mnemonics?.includes(mnemonic) ?? true),
);

/** In the order of the catalogue. */
export function rulesExercised(uses: readonly Use[]): RuleId[] {
  const passed = TESTS.map(() => false);
  for (const use of uses) {
    for (const place of testsFor(use.instruction?.mnemonic ?? ""))
      passed[place] ||= TESTS[place].exercisedBy(use);
  }
  return TESTS.filter((_, place) => passed[place]).map(({ id }) => id);
}

/** The rules that one instruction exercised, leaving aside those that turn on what came before it. */
export const rulesOf = (trace: InstructionTrace): RuleId[] => rulesExercised(usesOf([trace]));
