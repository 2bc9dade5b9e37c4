#!/usr/bin/env bash
# Times one optimized design and a whole comparison of one real room, and the design of one real system, against the
# NumPy sketches in ../shared/tools, in one run.
# Usage: against_reference.sh CLI
set -euo pipefail
cli=$1
shared=$(dirname "${BASH_SOURCE[0]}")/../../../shared
if [[ ! -f $shared/tools/reference.py ]]; then
    echo "The comparison with reference.py is skipped: ../shared is absent."
    exit 0
fi
room=$(realpath "$shared/data/rooms/hifi-left.wav")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
printf 'file\tlow_hz\thigh_hz\tsmoothing\n%s\t30\t16000\t6\n' "$room" >"$scratch/case.tsv"

# Prints the seconds and the peak kilobytes of the median of five runs.
measure() {
    for _ in 1 2 3 4 5; do
        /usr/bin/time -f '%e %M' -o "$scratch/time" "$@" >/dev/null
        cat "$scratch/time"
    done | sort -n | sed -n 3p
}

reference=$(measure /usr/bin/python3 -B "$shared/tools/reference.py" "$scratch/case.tsv")
echo "reference.py: ${reference% *} s"
settings=("$room" --preset exact --sections 20 --band 30:16000 --highpass 30 --smoothing 6)
for command in design compare; do
    own=()
    [[ $command == compare ]] || own=(--method optimized --out "$scratch/filter.json")
    echo "$command $reference $(measure "$cli" "$command" "${settings[@]}" "${own[@]}")" |
        awk '{ printf "%s: %.2f s in %d MB, %.1f times faster\n", $1, $4, $5 / 1024, $2 / $4 }'
done

cinema=$shared/systems/cinema/system.json
echo "$(measure /usr/bin/python3 -B "$shared/tools/system_reference.py" "$cinema") $(measure "$cli" design "$cinema" --out "$scratch/filter.json")" |
    awk '{ printf "system_reference.py: %.2f s\ndesign of that system: %.2f s in %d MB, %.1f times faster\n", $1, $3, $4 / 1024, $1 / $3 }'
