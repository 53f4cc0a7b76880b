/**
 * The shard, from 1, of each vector: the dearest first, each to the shard with the least so far.
 * Equal costs are ordered by `fingerprints`, so the deal does not depend on the order of the files.
 */
export function dealShards(costs: number[], fingerprints: number[], shardCount: number): Uint32Array {
  const dearestFirst = Uint32Array.from(costs.keys()).sort(
    (a, b) => costs[b] - costs[a] || fingerprints[a] - fingerprints[b],
  );
  const loads = new Float64Array(Math.min(shardCount, costs.length));
  const shards = new Uint32Array(costs.length);
  for (const vector of dearestFirst) {
    let lightest = 0;
    for (let shard = 1; shard < loads.length; shard++) if (loads[shard] < loads[lightest]) lightest = shard;
    loads[lightest] += costs[vector];
    shards[vector] = lightest + 1;
  }
  return shards;
}
