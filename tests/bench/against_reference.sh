#!/usr/bin/env bash
# Times one optimized design and a whole comparison of one real room, and the design of two real systems, against the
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

for name in cinema three-way; do
    system=$shared/systems/$name/system.json
    echo "$name $(measure /usr/bin/python3 -B "$shared/tools/system_reference.py" "$system") $(measure "$cli" design "$system" --out "$scratch/filter.json")" |
        awk '{ printf "%s: system_reference.py %.2f s; design %.2f s in %d MB, %.1f times faster\n", $1, $2, $4, $5 / 1024, $2 / $4 }'
done
