#!/usr/bin/env bash
# Times apply against SoX running the sox export: five minutes of float stereo, 32 sections, to a new file, in turns.
# Usage: against_sox.sh CLI
set -euo pipefail
cli=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$cli" measure --output demo --input demo --no-level-check --out room.wav >/dev/null
"$cli" design room.wav --method warped --sections 32 --out eq.json >/dev/null
"$cli" export eq.json --format sox --out eq.sox >/dev/null
sox -n -r 48000 -c 2 -e floating-point -b 32 in.wav synth 300 whitenoise whitenoise gain -12

# Appends the microseconds and the peak kilobytes to the named file.
measure() {
    rm -f out.wav
    local start=${EPOCHREALTIME/[.,]/}
    /usr/bin/time -f %M -o memory "${@:2}" >/dev/null
    echo "$((${EPOCHREALTIME/[.,]/} - start)) $(cat memory)" >>"$1"
}

for _ in 1 2 3 4 5; do
    measure sox.times sox in.wav out.wav --effects-file eq.sox
    measure apply.times "$cli" apply eq.json in.wav out.wav
done
echo "$(sort -n sox.times | sed -n 3p) $(sort -n apply.times | sed -n 3p)" |
    awk '{ printf "SoX: %.2f s\napply: %.3f s in %d MB, %.1f times faster\n", $1 / 1e6, $3 / 1e6, $4 / 1024, $1 / $3 }'
