#!/bin/sh
# Starts the program of this name from wherever the folder lies.
root=$(dirname "$(readlink -f "$0")")
program=$root/bin/$(basename "$(readlink -f "$0")")

# The system's own ALSA and JACK know its devices and its sound server. Ours stand in only where it has none.
for missing in $(LD_TRACE_LOADED_OBJECTS=1 "$program" | sed -n 's/^[[:space:]]*\([^ ]*\) => not found/\1/p' | sort -u); do
    export LD_LIBRARY_PATH="$root/spare/$missing${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
    if [ "$missing" = libasound.so.2 ]; then
        export ALSA_CONFIG_DIR="$root/spare/alsa" ALSA_CONFIG_PATH="${ALSA_CONFIG_PATH:-$root/spare/alsa/alsa.conf}"
    fi
done

# The libraries would look for these where they were built.
export FONTCONFIG_FILE="$root/share/fonts.conf" XLOCALEDIR="${XLOCALEDIR:-/usr/share/X11/locale}"
for keyboards in "$root/share/xkb" /usr/share/X11/xkb "${XKB_CONFIG_ROOT:-}"; do
    [ ! -d "$keyboards" ] || export XKB_CONFIG_ROOT="$keyboards"
done
unset QT_PLUGIN_PATH QT_QPA_PLATFORM_PLUGIN_PATH
exec "$program" "$@"
