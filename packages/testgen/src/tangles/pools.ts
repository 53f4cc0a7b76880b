import {
  CR_BASES,
  DATA_MEMORY,
  floatBits,
  hex,
  type Readings,
  range,
  type State,
} from "@svconform/spec-model";
import { littleEndian } from "../data/bytes";
import type { Luck } from "../sequences/luck";

/**
 * The registers of a tangle, by what they hold. An instruction writes only one pool, so that whatever it writes is
 * fit for its use: a stale or wrong value then gives a wrong answer, and no crash.
 */
export interface Pools {
  data: number[];
  float: number[];
  cr: number[];
  pointer: number[];
  offset: number[];
  index: number[];
  mask: number[];
}

export type PoolName = keyof Pools;

/** Constants that cut any value down to an offset or an index, and a register for shape words and lengths. */
export const [OFFSET_BITS, INDEX_BITS, SCRATCH] = [1, 2, 11];

/** All loads and stores fall on about this many bytes, so that they meet. They straddle a 64-byte line. */
const BYTES = 128;
export const DATA_START = DATA_MEMORY.base + 0x800 - BYTES / 2;
/** Floats have memory of their own to be loaded from, since most bits are no whole number. */
export const FLOAT_START = BYTES + 64;

/** The data is two runs of this many GPRs, and the floats one. The two registers after a run of GPRs hold its checksum. */
export const RUN = 20;
/** The first run lies across r31 and r32, so that unprefixed instructions reach half of it. */
export const LOW_RUN = 22;

/** The second run lies across another edge of a bank, or at the top. */
export function poolsOf(luck: Luck, readings: Readings): Pools {
  const high = luck.pick([54, 54, 86, 106]);
  const { results, predicates } = CR_BASES[readings["cr-base"]];
  return {
    data: [...range(LOW_RUN, LOW_RUN + RUN), ...range(high, high + RUN)],
    float: range(LOW_RUN, LOW_RUN + RUN),
    cr: [...new Set([...range(0, 12), ...range(results, results + 8), ...range(predicates, predicates + 8)])],
    pointer: range(4, 10),
    offset: range(16, 22),
    index: range(12, 16),
    mask: [3, 10, 30],
  };
}

/** A value for every register of the pools, and for the memory that the pointers reach. */
export function initialState(luck: Luck, pools: Pools): State {
  const filled = (prefix: string, numbers: number[], value: () => bigint | number): State =>
    Object.fromEntries(numbers.map((number) => [`${prefix}${number}`, hex(value())]));
  const whole = (): bigint => floatBits(luck.between(2, 30) * luck.pick([1, -1]));
  const doublewords = (count: number, value: () => bigint): string =>
    range(0, count)
      .map(() => littleEndian(value()))
      .join("");
  return {
    ...filled("r", [0, ...pools.mask, ...pools.data], () => luck.bits(64)),
    ...filled("r", [OFFSET_BITS], () => 0x3f),
    ...filled("r", [INDEX_BITS], () => 3),
    ...filled("r", pools.pointer, () => DATA_START + 8 * luck.below(8)),
    ...filled("r", pools.offset, () => 8 * luck.between(1, 7)),
    ...filled("r", pools.index, () => luck.between(1, 3)),
    ...filled("f", pools.float, whole),
    ...filled("cr", pools.cr, () => luck.between(1, 14)),
    memory: {
      [hex(DATA_START)]: doublewords(BYTES / 8, () => luck.bits(64)),
      [hex(DATA_START + FLOAT_START)]: doublewords(RUN, whole),
    },
  };
}

/** An address from which a pointer may start again. */
export const freshPointer = (luck: Luck): number => DATA_START + 8 * luck.below(8);
