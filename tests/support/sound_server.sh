#!/usr/bin/env bash
# Runs a command beside a private sound server. Its sinks are "Living room" (5.1) and "Headphones", which is the
# default. The source "Left mic" hears the first channel of Living room, and "Right mic" the second.
# A stand-in for systemctl restarts this PipeWire and no other.
# Usage: sound_server.sh pipewire|pulseaudio CMD...
set -euo pipefail
script=$(realpath "${BASH_SOURCE[0]}")

await() {
    for _ in {1..400}; do
        if "$@" >/dev/null 2>&1; then return; fi
        sleep 0.05
    done
    echo "sound_server.sh: gave up on: $*" >&2
    cat "$RIG/log" >&2
    exit 70
}

start() {
    "$@" </dev/null >>"$RIG/log" 2>&1 &
    echo $! >>"$RIG/pids"
}

stop() {
    local pid
    while read -r pid; do
        kill -KILL "$pid" 2>/dev/null || true
    done <"$RIG/pids"
    : >"$RIG/pids"
    rm -f "$RIG"/pipewire-0* "$RIG"/pulse/{native,pid}
}

start_pipewire() {
    start pipewire
    await test -S "$RIG/pipewire-0"
    start wireplumber
    start pipewire-pulse
    await pactl get-source-volume right_mic
    await pactl get-default-sink
}

case $1 in
--user) # As systemctl.
    [[ $2 == restart ]] || exit 0
    stop
    start_pipewire
    exit 0
    ;;
esac

RIG=$(mktemp -d)
export RIG HOME=$RIG XDG_RUNTIME_DIR=$RIG XDG_STATE_HOME=$RIG/state XDG_CONFIG_HOME=$RIG/config PIPEWIRE_RUNTIME_DIR=$RIG \
    PULSE_SERVER=unix:$RIG/pulse/native DBUS_SESSION_BUS_ADDRESS=unix:path=$RIG/none DISABLE_RTKIT=1 PATH=$RIG/bin:$PATH
unset PIPEWIRE_REMOTE
mkdir -p "$RIG"/{bin,pulse,config/pipewire/pipewire.conf.d,config/wireplumber/{main,bluetooth}.lua.d}
touch "$RIG/pids"
trap 'stop 2>/dev/null; rm -rf "$RIG"' EXIT
ln -s "$script" "$RIG/bin/systemctl"
surround=front-left,front-right,rear-left,rear-right,front-center,lfe

if [[ $1 == pulseaudio ]]; then
    start pulseaudio -n --daemonize=no --use-pid-file=no --exit-idle-time=-1 --realtime=no --high-priority=no \
        -L "module-native-protocol-unix socket=$RIG/pulse/native auth-anonymous=1" \
        -L "module-null-sink sink_name=headphones sink_properties=device.description=Headphones" \
        -L "module-null-sink sink_name=living_room rate=48000 format=float32le norewinds=1 channels=6 channel_map=$surround \
            sink_properties='device.description=\"Living room\"'"
    await pactl get-sink-volume living_room
else
    # The session manager must not touch the machine's own cards.
    echo 'alsa_monitor.enabled = false v4l2_monitor.enabled = false libcamera_monitor.enabled = false
          default_access.properties["enable-flatpak-portal"] = false' >"$RIG/config/wireplumber/main.lua.d/80-rig.lua"
    : >"$RIG/config/wireplumber/bluetooth.lua.d/90-enable-all.lua"
    sink() {
        echo "{ factory = adapter args = { factory.name = support.null-audio-sink media.class = Audio/Sink node.name = $1
                node.description = \"$2\" audio.position = [ $3 ] priority.session = $4 } }"
    }
    microphone() {
        echo "{ name = libpipewire-module-loopback args = { node.description = \"$2\"
                capture.props = { node.name = $1_hears node.target = living_room stream.capture.sink = true
                                  stream.dont-remix = true audio.position = [ $3 ] }
                playback.props = { node.name = $1 media.class = Audio/Source audio.position = [ MONO ] } } }"
    }
    # A long period, so that a busy machine drops nothing.
    cat >"$RIG/config/pipewire/pipewire.conf.d/rig.conf" <<EOF
context.properties = { support.dbus = false default.clock.quantum = 4096 default.clock.min-quantum = 4096
                       default.clock.max-quantum = 4096 vm.overrides = { } }
context.objects = [ $(sink headphones Headphones "FL FR" 2000) $(sink living_room "Living room" "FL FR RL RR FC LFE" 1000) ]
context.modules = [ $(microphone left_mic "Left mic" FL) $(microphone right_mic "Right mic" FR) ]
EOF
    start_pipewire
fi
"${@:2}"
