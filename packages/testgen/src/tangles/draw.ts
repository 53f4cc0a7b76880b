import {
  type Access,
  type InstructionUse,
  type Machine,
  registerNamed,
  storageOf,
} from "@svconform/spec-model";
import type { Luck } from "../sequences/luck";
import type { Terms } from "../sequences/script";
import type { PoolName, Pools } from "./pools";

/** What the next lines of a tangle are drawn from. */
export interface Draw {
  readonly luck: Luck;
  readonly terms: Terms;
  readonly pools: Pools;
  /** As the program so far leaves it. */
  readonly machine: Machine;
  /** The last few instructions that ran, the latest first. */
  readonly recent: readonly InstructionUse[];
  /** The last few moves that were kept, the latest first. */
  readonly earlier: readonly Move[];
}

/** A line, or a few that belong together. */
export interface Move {
  lines: string[];
  /** The one pool of GPRs that it may write, other than the scratch register. */
  writes?: PoolName;
}

/** Where a register of a pool is stored. */
const storageOfPool = (pool: PoolName): string => (pool === "float" ? "fpr" : pool === "cr" ? "cr" : "gpr");

/** A register that one of the last instructions touched: most often the last that the latest one wrote. */
function lately({ luck, recent, pools }: Draw, pool: PoolName): number | undefined {
  const use = recent[luck.pick([0, 0, 0, 0, 1, 1, 2])];
  const numberOf = ({ location }: Access): number => registerNamed(`${location}`).number;
  const touched = (use?.accesses ?? []).filter(
    (access) => storageOf(access) === storageOfPool(pool) && pools[pool].includes(numberOf(access)),
  );
  const written = touched.filter(({ role }) => role === "write");
  const candidates = written.length > 0 && luck.chance(75) ? written : touched;
  if (candidates.length === 0) return undefined;
  return numberOf(luck.chance(45) ? candidates[candidates.length - 1] : luck.pick(candidates));
}

/** A scalar, or the first register of a vector, that `percent` times in a hundred meets what was just touched. */
export function registerFrom(
  draw: Draw,
  pool: PoolName,
  isVector: boolean,
  percent: number,
  below = 128,
): number {
  const { luck, pools, machine } = draw;
  const met = luck.chance(percent) ? lately(draw, pool) : undefined;
  const span = isVector ? Math.max(machine.svstate.vl, 1) : 1;
  const first = met === undefined ? undefined : met - luck.pick([0, 0, span - 1, luck.below(span)]);
  if (first !== undefined && first < below && pools[pool].includes(first)) return first;
  const fitting = pools[pool].filter((number) => number < below && pools[pool].includes(number + span - 1));
  return luck.pick(fitting.length > 0 ? fitting : pools[pool].slice(0, 1));
}

/** A move of one line. */
export const one = (line: string, writes?: PoolName): Move => ({ lines: [line], writes });

/** A scalar operand that an instruction without a prefix can name. */
export const scalar = (draw: Draw, pool: PoolName, percent = 55): number =>
  registerFrom(draw, pool, false, percent, 32);

/** The text of a vector operand. */
export const vector = (draw: Draw, pool: PoolName, percent = 55): string =>
  `*${registerFrom(draw, pool, true, percent)}`;

/** Loads a 32-bit value. */
export const constant = (register: number, value: number): string[] => [
  `lis ${register},${value >>> 16}`,
  `ori ${register},${register},${value & 0xffff}`,
];
