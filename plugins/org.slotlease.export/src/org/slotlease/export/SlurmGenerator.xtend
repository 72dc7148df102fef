package org.slotlease.export

import java.util.Map
import org.slotlease.study.plan.Study
import org.slotlease.study.simjson.SimJson

/** A job array of shards and the job that merges them. A study's name is an identifier, so it is safe in a script. */
package class SlurmGenerator {
    /** A site's limit on a user's submitted jobs counts each task of an array. This leaves room under one of 100. */
    static val MOST_TASKS = 64

    def static Map<String, CharSequence> files(Study study, String simJson) {
        val folder = study.name() + "-slurm/"
        #{
            folder + study.name() + SimJson.EXTENSION -> simJson,
            folder + "submit.sh" -> submit(study),
            folder + "shard.sbatch" -> shard(study),
            folder + "merge.sbatch" -> merge(study)
        }
    }

    def private static CharSequence submit(Study study) '''
        #!/bin/sh
        # Submits «study.name()». Start it with "sh submit.sh", from a folder that the compute nodes can reach.
        # SLOTLEASE is the command to run and SHARDS the most array tasks. Arguments go to sbatch.
        set -eu
        cd -- "$(dirname -- "$0")"
        export SLOTLEASE="${SLOTLEASE:-slotlease}"
        if ! command -v "$SLOTLEASE" >/dev/null; then
          echo "submit.sh: cannot find $SLOTLEASE; put it on the PATH, or set SLOTLEASE to its full path" >&2
          exit 2
        fi

        export SHARDS="${SHARDS:-«Math.min(study.replications(), MOST_TASKS)»}"
        limit=$(scontrol show config | sed -n 's/^MaxArraySize *= *//p')
        if [ -n "$limit" ] && [ "$SHARDS" -ge "$limit" ]; then
          SHARDS=$((limit - 1))
        fi

        mkdir -p logs
        messages=logs/submit-$$.log
        trap 'rm -f "$messages"' EXIT
        submit() {
          # On hold, so that nothing has run if the merge is refused.
          array=$(sbatch --parsable --export=ALL --hold --array="1-$SHARDS" "$@" shard.sbatch) || return 1
          # After any outcome, so that a failed task is named and the merge does not stay pending for ever.
          merge=$(sbatch --parsable --export=ALL --dependency="afterany:${array%%;*}" "$@" merge.sbatch) && return 0
          scancel "${array%%;*}"
          return 1
        }
        until submit "$@" 2>"$messages"; do
          # Slurm names the limit that was hit, such as QOSMaxSubmitJobPerUserLimit or AssocGrpSubmitJobsLimit.
          if [ "$SHARDS" -le 1 ] || ! grep -q SubmitJob "$messages"; then
            cat "$messages" >&2
            exit 1
          fi
          echo "submit.sh: $SHARDS shards and their merge exceed your limit of jobs; trying $((SHARDS / 2))" >&2
          SHARDS=$((SHARDS / 2))
        done
        cat "$messages" >&2
        case " $* " in *" --hold "* | *" -H "*) ;; *) scontrol release "${array%%;*}" ;; esac
        echo "$SHARDS shards in job ${array%%;*}, merged by job ${merge%%;*} into results/«study.name()»"
    '''

    def private static CharSequence shard(Study study) '''
        #!/bin/sh
        #SBATCH --job-name=«study.name()»
        #SBATCH --output=logs/shard-%a.log
        exec "$SLOTLEASE" run «study.name()»«SimJson.EXTENSION» --out results \
          --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" --threads "${SLURM_CPUS_PER_TASK:-1}"
    '''

    def private static CharSequence merge(Study study) '''
        #!/bin/sh
        #SBATCH --job-name=«study.name()»-merge
        #SBATCH --output=logs/merge.log
        exec "$SLOTLEASE" merge «study.name()»«SimJson.EXTENSION» --out results --threads "${SLURM_CPUS_PER_TASK:-1}"
    '''
}
