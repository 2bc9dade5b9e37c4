#!/usr/bin/env bash
# Tries the committed source and its package as a stranger would, each on a minimal Debian 12 of its own. It needs
# root. The window's picture is left in build/fresh, to be looked at.
#   fresh_system.sh          clone, run, test and package on one system, and install that package on another
#   fresh_system.sh FILE.deb only the second, with this package
#   fresh_system.sh FILE.tar.gz the portable archive, on a system to which nothing is added
set -euo pipefail
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
package=${1:+$(realpath "$1")}
work=$(mktemp -d "${TMPDIR:-/var/tmp}/polewright-fresh.XXXXXX")
screen=
trap '[[ -z $screen ]] || kill "$screen"; rm -rf --one-file-system "$work"' EXIT
mkdir -p "$root/build/fresh"

# inside SYSTEM runs its standard input there. The mounts end with it, and so does whatever it started.
inside() {
    cat >"$work/$1/tmp/steps"
    # shellcheck disable=SC2016 # The inner shell expands them.
    unshare --mount --pid --fork bash -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        mount -t tmpfs shm "$0/dev/shm"
        exec chroot "$0" env -i HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive "$@" \
            bash -exo pipefail /tmp/steps </dev/null' "$work/$1" "${@:2}"
}

new_system() {
    [[ -d $work/minimal ]] || debootstrap --variant=minbase bookworm "$work/minimal" >/dev/null
    cp -a "$work/minimal" "$work/$1"
    cp "$root/tests/packaging/main_job.sh" "$work/$1/tmp"
}

try_the_source() {
    new_system builder
    git clone --quiet --bare "$root" "$work/builder/srv/polewright.git"
    inside builder <<'STEPS'
        apt-get update -qq && apt-get install -y -qq --no-install-recommends git >/dev/null
        git clone file:///srv/polewright.git ~/polewright && cd ~/polewright
        ./run >/tmp/comparison
        grep '^optimized' /tmp/comparison
        ./run test
        ./run package
        cp build/packages/*.deb /tmp
        ./run build
        cmake --install build --prefix ~/.local >/dev/null
        cd /tmp && rm -r ~/polewright
        PATH=~/.local/bin:$PATH bash main_job.sh
STEPS
    package=$(echo "$work"/builder/tmp/*.deb)
}

try_the_package() {
    new_system user
    cp "$package" "$work/user/tmp"
    echo 'APT::Install-Recommends "false";' >"$work/user/etc/apt/apt.conf.d/nothing-else"
    inside user <<'STEPS'
        cd /tmp && apt-get update -qq
        apt install ./polewright_*.deb -y >/dev/null
        bash main_job.sh
        mkdir -p ~/.config/Polewright
        printf '[window]\nlanguage=de\n' >~/.config/Polewright/Polewright.ini
STEPS
    try_the_window
    inside user <<'STEPS'
        apt purge --autoremove polewright -y >/dev/null
        # What is left in /var is apt's own record, and in the home folder the user's.
        test -z "$(find /etc /usr /opt -iname '*polewright*')"
        test -z "$(grep -ril 'polewright\|pwproj' /etc /usr/share)"
STEPS
}

try_the_archive() {
    new_system user
    cp "$package" "$work/user/tmp/archive.tar.gz"
    inside user <<'STEPS'
        cd /tmp && tar xf archive.tar.gz && mv polewright-* '/opt/Pölewright moved'
        test -z "$(find /usr -iname 'libqt*' -o -name 'libasound*' -o -name '*.ttf')"
        ln -s '/opt/Pölewright moved'/polewright* /usr/bin
        bash main_job.sh
        polewright-cli devices
        mkdir -p ~/.config/Polewright
        printf '[window]\nlanguage=de\n' >~/.config/Polewright/Polewright.ini
STEPS
    try_the_window
}

# The display is this machine's, so that the system gets nothing but the package.
try_the_window() {
    Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp 3>"$work/display" &
    screen=$!
    until [[ -s $work/display ]]; do sleep 0.1; done
    DISPLAY=:$(<"$work/display")
    export DISPLAY
    inside user DISPLAY="$DISPLAY" <<<'timeout 20 polewright --demo || test $? = 124' &
    local window=$!
    sleep 15
    import -window root "$root/build/fresh/window.png"
    xprop -id "$(xwininfo -root -tree | awk '/"Polewright\*?": \("polewright"/ { print $1; exit }')" _NET_WM_ICON >"$work/icons"
    grep -a 'Icon (48 x 48)' "$work/icons"
    convert "$root/build/fresh/window.png" -resize 200% png:- | tesseract - - >"$work/text"
    grep -m 1 'Lautsprecher' "$work/text"
    wait "$window"
}

[[ -n $package ]] || try_the_source
if [[ $package == *.tar.gz ]]; then try_the_archive; else try_the_package; fi
echo "All of it worked."
