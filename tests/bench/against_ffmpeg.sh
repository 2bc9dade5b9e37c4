#!/usr/bin/env bash
# Times apply against FFmpeg running the ffmpeg export: a minute of a 7.1.4 system with bass management and 32
# sections for each output, as float, to a new file, in turns.
# Usage: against_ffmpeg.sh CLI
set -euo pipefail
cli=$(realpath "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$cli" measure --output demo --input demo --reference 1 --no-level-check --out room.wav >/dev/null
python3 - >system.json <<'EOF'
import json
inputs = "FL FR FC LFE BL BR SL SR TFL TFR TBL TBR".split()
outputs = [
    {"name": name, "channel": number, "measurements": ["room.wav"]}
    | ({"role": "subwoofer"} if name == "LFE" else {"role": "main", "plays": [name]})
    for number, name in enumerate(inputs, 1)
]
crossover = {"low": ["LFE"], "high": [name for name in inputs if name != "LFE"], "hz": 80, "type": "lr4"}
print(json.dumps({"format": "polewright-system", "version": 1, "inputs": inputs, "timing": "common", "seats": ["Sofa"],
                  "options": {"method": "warped", "sections": 32}, "outputs": outputs, "crossovers": [crossover]}))
EOF
"$cli" design system.json --out eq.json >/dev/null
"$cli" export eq.json --format ffmpeg --out graph.txt >/dev/null
layout=FL+FR+FC+LFE+BL+BR+SL+SR+TFL+TFR+TBL+TBR
sox -n -r 48000 -c 12 -e floating-point -b 32 -t raw - synth 60 whitenoise gain -12 |
    ffmpeg -v error -f f32le -ar 48000 -ch_layout $layout -i - -c:a pcm_f32le in.wav

measure() {
    rm -f out.wav
    local start=${EPOCHREALTIME/[.,]/}
    "${@:2}" >/dev/null
    echo "$((${EPOCHREALTIME/[.,]/} - start))" >>"$1"
}

for _ in 1 2 3; do
    measure ffmpeg.times ffmpeg -v error -i in.wav -filter_complex_script graph.txt -c:a pcm_f32le out.wav
    measure apply.times "$cli" apply eq.json in.wav out.wav
done
echo "$(sort -n ffmpeg.times | sed -n 2p) $(sort -n apply.times | sed -n 2p)" |
    awk '{ printf "FFmpeg: %.2f s\napply: %.3f s, %.1f times faster\n", $1 / 1e6, $2 / 1e6, $1 / $2 }'
