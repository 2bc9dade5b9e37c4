#!/usr/bin/env bash
# Plays a float WAV file through an exported filter chain in a private PipeWire, and records what comes out.
# There is no session manager, so the ports are configured and linked here.
# Usage: pipewire.sh CHAIN.conf IN.wav OUT.wav [INPUTS OUTPUTS], the last two as positions such as FL,FR
set -euo pipefail
inputs=${4:-FL,FR}
outputs=${5:-FL,FR}
folder=$(mktemp -d)
trap 'jobs -p | xargs -r kill 2>/dev/null || true; wait; rm -rf "$folder"' EXIT
export HOME=$folder XDG_RUNTIME_DIR=$folder XDG_CONFIG_HOME=$folder PIPEWIRE_RUNTIME_DIR=$folder DISABLE_RTKIT=1
unset PIPEWIRE_REMOTE
mkdir -p "$folder/pipewire/pipewire.conf.d"
cp "$1" "$folder/pipewire/pipewire.conf.d/equalizer.conf"
# A long period, so that a busy machine drops nothing.
cat >"$folder/pipewire/pipewire.conf.d/rig.conf" <<EOF
context.properties = { support.dbus = false default.clock.quantum = 8192 default.clock.min-quantum = 8192
                       default.clock.max-quantum = 8192 vm.overrides = { } }
EOF

await() {
    for _ in {1..200}; do
        if "$@" >/dev/null 2>&1; then return; fi
        sleep 0.05
    done
    echo "pipewire.sh: gave up on: $*" >&2
    exit 70
}

has_node() { pw-cli info "$1" 2>/dev/null | grep -q node.name; }

count() { wc -w <<<"${1//,/ }"; }

# open_ports NODE Input|Output POSITIONS
open_ports() {
    await has_node "$1"
    pw-cli set-param "$1" PortConfig "{ direction: $2, mode: dsp, format: { mediaType: audio, mediaSubtype: raw,
        format: F32P, rate: 48000, channels: $(count "$3"), position: [ $3 ] } }" >/dev/null
}

pipewire &
open_ports polewright_input Input "$inputs"
open_ports polewright_output Output "$outputs"
pw-cat --record --target 0 --format f32 --rate 48000 --channels "$(count "$outputs")" --channel-map "$outputs" \
    -P '{ node.name = recorder }' "$3" &
recorder=$!
pw-cat --playback --target 0 --channel-map "$inputs" -P '{ node.name = player }' "$2" &
player=$!
open_ports recorder Input "$outputs"
open_ports player Output "$inputs"
for side in ${outputs//,/ }; do await pw-link "polewright_output:output_$side" "recorder:input_$side"; done
for side in ${inputs//,/ }; do await pw-link "player:output_$side" "polewright_input:playback_$side"; done
for _ in {1..300}; do
    kill -0 "$player" 2>/dev/null || break
    sleep 0.1
done
kill -INT "$recorder"
wait "$recorder" || true
