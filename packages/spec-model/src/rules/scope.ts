import { memoize } from "../memo";
import type { Use } from "./use";

/** Where alone a question about a use can find anything. Most questions need not be asked of most uses. */
export interface Scope {
  /** Only in these instructions. */
  mnemonics?: readonly string[];
  /** Only under a prefix, or only where a schedule was consulted. */
  needs?: "prefix" | "shape";
}

/** Makes a function that gives, in their order, those of `items` whose scope a use lies in. */
export function inScope<T>(items: readonly T[], scopeOf: (item: T) => Scope): (use: Use) => readonly T[] {
  const byMnemonic = (has: Record<"prefix" | "shape", boolean>): ((mnemonic: string) => T[]) =>
    memoize((mnemonic) =>
      items.filter((item) => {
        const { mnemonics, needs } = scopeOf(item);
        return (!mnemonics || mnemonics.includes(mnemonic)) && (!needs || has[needs]);
      }),
    );
  const lists = [false, true].map((prefix) => [false, true].map((shape) => byMnemonic({ prefix, shape })));
  return ({ instruction, shapes }) =>
    lists[instruction?.prefix ? 1 : 0][shapes.length > 0 ? 1 : 0](instruction?.mnemonic ?? "");
}

/** Makes a function that names, in their order, those of `tests` that some use passes. */
export function passedByAny<Name, Context = void>(
  tests: readonly (readonly [Name, ((use: Use, context: Context) => boolean) & Scope])[],
): (uses: readonly Use[], context: Context) => Name[] {
  const testsFor = inScope(
    tests.map(([, test], place) => ({ test, place })),
    ({ test }) => test,
  );
  const names = tests.map(([name]) => name);
  return (uses, context) => {
    const passed = new Array<boolean>(tests.length).fill(false);
    for (const use of uses)
      for (const { test, place } of testsFor(use))
        if (!passed[place] && test(use, context)) passed[place] = true;
    return names.filter((_, place) => passed[place]);
  };
}
