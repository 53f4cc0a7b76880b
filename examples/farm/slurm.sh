#!/bin/bash
# One shard for each task of a Slurm job array. The arguments are those of `svconform run`:
#
#   sbatch --array=1-64 examples/farm/slurm.sh --adapter elf --command './testbench {elf}' --timeout 1800
#   svconform report shards/*.jsonl --out report
#
# The array must start at 1. A task that is requeued or submitted again goes on where it stopped.
#SBATCH --job-name=svconform
#SBATCH --array=1-16
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

# To submit only some shards again, keep their count: SHARDS=64 sbatch --array=7,12 ...
exec svconform run "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --results "shards/$SLURM_ARRAY_TASK_ID.jsonl" --resume
