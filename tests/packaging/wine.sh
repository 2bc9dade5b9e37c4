#!/usr/bin/env bash
# Installs the cross-built installer in a new Wine prefix, does the main job there, compares its designs with those of
# the Linux build, and uninstalls. The window's picture is left in build/fresh, to be looked at.
# Usage: wine.sh INSTALLER.exe PORTABLE.zip LINUX-CLI
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
installer=$(realpath "$1") archive=$(realpath "$2") linux=$(realpath "$3")
work=$(mktemp -d)
trap 'wineserver -k || true; jobs -p | xargs -r kill; rm -rf "$work"' EXIT
mkdir -p "$root/build/fresh"
Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp 3>"$work/display" &
until [[ -s $work/display ]]; do sleep 0.1; done
DISPLAY=:$(<"$work/display")
export DISPLAY WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8 \
    HOME=$work XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work POLEWRIGHT_NO_SOUND_DEVICES=1
wineboot --init 2>/dev/null
drive=$WINEPREFIX/drive_c

traces() {
    wineserver -w
    find "$drive" -iname '*lewright*' -not -path '*/AppData/*'
    grep -ih 'polewright\|pwproj' "$WINEPREFIX"/{system,user}.reg || true
}

# NSIS takes the rest of the line as the folder, without quotes.
wine "$installer" /S '/D=C:\Program' 'Files\Pölewright' '音'
folder="$drive/Program Files/Pölewright 音"
traces >"$work/traces"
grep -q 'Start Menu.*Polewright.lnk' "$work/traces"
grep -q 'pwproj' "$work/traces"

job="$drive/Mes données/Björk 測定"
mkdir -p "$job" "$work/bin"
printf '#!/bin/sh\nexec wine "%s/bin/polewright-cli.exe" "$@"\n' "$folder" >"$work/bin/polewright-cli"
chmod +x "$work/bin/polewright-cli"
cd "$job"
PATH=$work/bin:$PATH
bash "$root/tests/packaging/main_job.sh"
polewright-cli project left.wav --method warped --out 'C:\Mes données\Björk 測定\Küche ö.pwproj'
polewright-cli report 'Küche ö.pwproj' --out 'Bericht ü.pdf'
[[ -s 'Bericht ü.pdf' ]]

# Equalizer APO is found as its own installer leaves it.
mkdir "$drive/APO ä"
printf 'Preamp: -6 dB' >"$drive/APO ä/config.txt"
wine reg add 'HKLM\SOFTWARE\EqualizerAPO' /v ConfigPath /d 'C:\APO ä' /f >/dev/null
polewright-cli export eq.json --install
grep -q 'Include: polewright.txt' "$drive/APO ä/config.txt"
polewright-cli export --uninstall
[[ $(cat "$drive/APO ä"/*) == 'Preamp: -6 dB' ]]

/usr/bin/python3 -B "$root/tests/packaging/same_designs.py" "$linux" "$work/bin/polewright-cli" left.wav \
    "$root"/../shared/data/rooms/hifi-left.wav

# Wine's WASAPI reaches a private PulseAudio.
wineserver -k
env -u POLEWRIGHT_NO_SOUND_DEVICES bash "$root/tests/support/sound_server.sh" pulseaudio bash -ec '
    polewright-cli devices
    polewright-cli measure --output "Living room" --input "Monitor of Living" --no-level-check --out loop.wav --json >loop.json
    wineserver -k'
grep '"verdict": "good"' loop.json

wine "$folder/bin/polewright.exe" --demo &
sleep 20
import -window root "$root/build/fresh/wine.png"
convert "$root/build/fresh/wine.png" -resize 200% png:- | tesseract - - >"$work/text"
grep -m 1 'Equalize' "$work/text"
wineserver -k

wine "$folder/Uninstall.exe" /S
[[ -z $(traces | tee /dev/stderr) ]]

unzip -q "$archive" -d "$job"
wine "$job"/Polewright-*/bin/polewright-cli.exe demo | grep '^optimized'
echo "All of it worked."
