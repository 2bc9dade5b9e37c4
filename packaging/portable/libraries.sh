#!/usr/bin/env bash
# Puts conda-forge's Qt 6, Qwt and other libraries into $POLEWRIGHT_CONDA, once. Delete that folder to get them anew.
# Usage: libraries.sh [all]. With "all", those that it lacks are built from Debian's source packages.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
prefix=${POLEWRIGHT_CONDA:?}
toolchain=$here/conda.cmake

# The earlier builds of this Qwt are for Qt 5.
[[ -e $prefix/lib/libqwt.so ]] ||
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
        "qwt[version=6.3.*,build_number='>=4']" alsa-lib jack pulseaudio-client libhwy soxr libsndfile fftw libzip zlib \
        yaml-cpp cli11 nlohmann_json eigen=3.4 libgl-devel gxx_linux-64=14 sysroot_linux-64=2.28 >&2
[[ ${1:-} == all ]] || exit 0

# shellcheck source=packaging/debian_sources.sh
source "$here/../debian_sources.sh"
movable=(-DCMAKE_POSITION_INDEPENDENT_CODE=ON)
cp -r /usr/include/utf8cpp "$prefix/include"
library taglib with_cmake "${movable[@]}" -DBUILD_BINDINGS=OFF -DCMAKE_CXX_FLAGS="-I$prefix/include/utf8cpp"
library libmysofa with_cmake "${movable[@]}"
# conda-forge's has no JACK.
library portaudio19 as_static with_cmake "${movable[@]}" -DPA_USE_ALSA=ON -DPA_USE_JACK=ON
