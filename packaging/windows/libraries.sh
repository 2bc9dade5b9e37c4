#!/usr/bin/env bash
# Builds Qt and the other libraries for MinGW from Debian's source packages, as static libraries in $POLEWRIGHT_MINGW.
# Each is built once. Delete that folder to build them anew.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
prefix=${POLEWRIGHT_MINGW:?}
toolchain=$here/mingw.cmake
mkdir -p "$prefix/include" "$prefix/share/cmake"
# shellcheck source=packaging/debian_sources.sh
source "$here/../debian_sources.sh"

with_configure() {
    ./configure --host=x86_64-w64-mingw32 CC=x86_64-w64-mingw32-gcc-posix --prefix="$prefix" --disable-shared \
        --enable-static "$@" && make -j "$(nproc)" && make install
}

# Debian has zlib ready for MinGW. Headers alone serve any system.
take_over() {
    mkdir -p "$prefix/lib/pkgconfig"
    cp /usr/x86_64-w64-mingw32/include/{zlib,zconf}.h "$prefix/include"
    cp /usr/x86_64-w64-mingw32/lib/libz.a "$prefix/lib"
    sed "s|^prefix=.*|prefix=$prefix|" /usr/x86_64-w64-mingw32/lib/pkgconfig/zlib.pc >"$prefix/lib/pkgconfig/zlib.pc"
    cp /usr/share/doc/libz-mingw-w64-dev/copyright "$prefix/notices/zlib.txt"
    cp /usr/share/doc/mingw-w64-common/copyright "$prefix/notices/mingw-w64.txt"
    cp -r /usr/include/{CLI,eigen3,nlohmann,utf8cpp} "$prefix/include"
    cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake"
    mkdir -p "$prefix/include/hwy" && cp -r /usr/include/hwy/contrib "$prefix/include/hwy"
    cp -r /usr/share/eigen3 "$prefix/share"
}

# PortAudio 19.6 allows WASAPI only with Visual C++, and brings old headers that MinGW has long had itself.
with_wasapi() {
    sed -i 's/SET(PA_USE_WASAPI OFF)/SET(PA_USE_WASAPI ON)/; s| src/hostapi/wasapi/mingw-include||' CMakeLists.txt
    sed -i '0,/^#if defined(_MSC_VER).*/s//#if 1/; s/<Avrt.h>/<avrt.h>/; s/<Audioclient.h>/<audioclient.h>/
            s/<functiondiscoverykeys.h>/<functiondiscoverykeys_devpkey.h>/' src/hostapi/wasapi/pa_win_wasapi.c
    cp include/pa_win_waveformat.h "$prefix/include"
    "$@"
}

# Debian's source lacks the headers for graphics tablets.
without_tablets() {
    local plugin=src/plugins/platforms/windows
    sed -i 's/QT_CONFIG(tabletevent)/0/; /include "qwindowstabletsupport.h"/d' $plugin/qwindows{context,pointerhandler}.cpp
    sed -i 's/CONDITION QT_FEATURE_tabletevent/CONDITION FALSE/' $plugin/CMakeLists.txt
    sed -i "/add_subdirectory(direct2d)/d" $plugin/../CMakeLists.txt
    "$@"
}

[[ -e $prefix/share/eigen3 ]] || take_over
library libogg with_cmake -DINSTALL_DOCS=OFF
library libvorbis with_cmake
library flac with_cmake -DBUILD_CXXLIBS=OFF -DBUILD_PROGRAMS=OFF -DBUILD_DOCS=OFF -DINSTALL_MANPAGES=OFF \
    -DWITH_STACK_PROTECTOR=OFF -DWITH_FORTIFY_SOURCE=OFF
library opus with_configure --disable-doc --disable-extra-programs --disable-stack-protector CPPFLAGS=-D_FORTIFY_SOURCE=0
library mpg123 with_cmake -S ports/cmake -DBUILD_LIBOUT123=OFF -DBUILD_PROGRAMS=OFF
library lame with_configure --disable-frontend --disable-decoder
library libsndfile with_cmake -DBUILD_PROGRAMS=OFF -DENABLE_CPACK=OFF -DINSTALL_MANPAGES=OFF -DCMAKE_C_FLAGS=-DFLAC__NO_DLL
library libsoxr with_cmake -DWITH_OPENMP=OFF -DWITH_LSR_BINDINGS=OFF
library fftw3 with_cmake -DENABLE_SSE2=ON -DDISABLE_FORTRAN=ON -DCMAKE_C_FLAGS=-DWITH_OUR_MALLOC
library highway with_cmake -DHWY_ENABLE_CONTRIB=OFF -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_TESTS=OFF
library libzip with_cmake -DBUILD_TOOLS=OFF -DBUILD_REGRESS=OFF -DBUILD_DOC=OFF -DENABLE_WINDOWS_CRYPTO=OFF
library yaml-cpp with_cmake -DYAML_CPP_BUILD_TESTS=OFF -DYAML_CPP_BUILD_TOOLS=OFF
library taglib with_cmake -DBUILD_BINDINGS=OFF -DCMAKE_CXX_FLAGS="-I$prefix/include/utf8cpp"
library libmysofa with_cmake
library portaudio19 with_wasapi as_static with_cmake -DPA_USE_DS=OFF -DPA_USE_WDMKS=OFF
library qt6-base without_tablets with_cmake -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DINPUT_opengl=no \
    -DFEATURE_{network,sql,dbus,xml,concurrent,vulkan,pkg_config,jpeg,gif}=OFF -DFEATURE_system_zlib=ON \
    -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"
library qcustomplot as_static with_cmake -DUSE_QT_VERSION=6 -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"
