#!/bin/sh
# Shards under GNU parallel. The first argument is their count, and the rest are those of `svconform run`:
#
#   examples/farm/parallel.sh 8 --adapter elf --command './testbench {elf}'
#   svconform report shards/*.jsonl --out report
#
# --quote keeps a device's command in one piece, and -I leaves any {} in it alone.
set -eu
count=$1
shift

seq "$count" | parallel --quote -I %I svconform run "$@" --shard "%I/$count" --results shards/%I.jsonl --resume
