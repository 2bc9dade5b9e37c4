#!/usr/bin/env bash
# Cross-compiles the engine's tests for ARM64, and runs them under qemu-user. Debian's packages for ARM64 are
# unpacked into $POLEWRIGHT_ARM, once; this system's own stay as they are.
# Usage: run.sh PACKAGE...
set -euo pipefail
here=$(realpath "$(dirname "${BASH_SOURCE[0]}")")
root=${POLEWRIGHT_ARM:?}
if [[ ! -d $root/usr ]]; then
    mkdir -p "$root"/apt/{lists,archives}/partial
    options=(-qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State::status=/dev/null
        -o "Dir::State::Lists=$root/apt/lists" -o "Dir::Cache=$root/apt" -o Debug::NoLocking=1 -o "APT::Sandbox::User=$(id -un)")
    apt-get "${options[@]}" update
    apt-get "${options[@]}" install --yes --download-only --no-install-recommends "$@"
    for package in "$root"/apt/archives/*.deb; do dpkg-deb --extract "$package" "$root"; done
    rm -r "$root/apt"
    # A link to /lib/... must stay inside.
    find "$root" -type l -lname '/*' | while read -r link; do ln -sfn "$root$(readlink "$link")" "$link"; done
fi
build=$here/../../build/arm
cmake -S "$here" -B "$build" -G Ninja --toolchain "$here/toolchain.cmake" >/dev/null
cmake --build "$build" --parallel "$(nproc)"
ctest --test-dir "$build" --parallel "$(nproc)" --verbose
