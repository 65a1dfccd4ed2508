#!/bin/sh
# A sweep as a Slurm array. Submit it from the top of the repository, on a file
# system that all nodes share, and merge once every shard has ended:
#
#   job=$(sbatch --parsable examples/cluster/sweep.sbatch)
#   sbatch --dependency=afterany:$job --wrap 'utcs sweep merge results'
#
# A shard that is requeued, or submitted again, resumes where it stopped.
#SBATCH --job-name=utcs-sweep
#SBATCH --array=0-7
#SBATCH --cpus-per-task=4
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --requeue

exec utcs sweep examples/study/station.scenario.yaml \
  --vary every=90,120 --vary extra_dwell=10 --vary margin=25,50 --seeds 500 \
  --workers "$SLURM_CPUS_PER_TASK" --shard "$SLURM_ARRAY_TASK_ID/8" --out results
