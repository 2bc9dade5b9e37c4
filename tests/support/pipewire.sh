#!/usr/bin/env bash
# Plays a stereo float WAV file through an exported filter chain in a private PipeWire, and records what comes out.
# There is no session manager, so the ports are configured and linked here.
# Usage: pipewire.sh CHAIN.conf IN.wav OUT.wav
set -euo pipefail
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

# open_ports NODE Input|Output
open_ports() {
    await has_node "$1"
    pw-cli set-param "$1" PortConfig "{ direction: $2, mode: dsp, format: { mediaType: audio, mediaSubtype: raw,
        format: F32P, rate: 48000, channels: 2, position: [ FL, FR ] } }" >/dev/null
}

pipewire &
open_ports polewright_input Input
open_ports polewright_output Output
pw-cat --record --target 0 --format f32 --rate 48000 --channels 2 -P '{ node.name = recorder }' "$3" &
recorder=$!
pw-cat --playback --target 0 -P '{ node.name = player }' "$2" &
player=$!
open_ports recorder Input
open_ports player Output
for side in FL FR; do await pw-link "polewright_output:output_$side" "recorder:input_$side"; done
for side in FL FR; do await pw-link "player:output_$side" "polewright_input:playback_$side"; done
for _ in {1..300}; do
    kill -0 "$player" 2>/dev/null || break
    sleep 0.1
done
kill -INT "$recorder"
wait "$recorder" || true
