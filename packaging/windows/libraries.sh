#!/usr/bin/env bash
# Builds Qt and the other libraries for MinGW from Debian's source packages, as static libraries in $POLEWRIGHT_MINGW.
# Each is built once. Delete that folder to build them anew.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
prefix=${POLEWRIGHT_MINGW:?}
work=$prefix/work
mkdir -p "$work/lists/partial" "$prefix/notices" "$prefix/include" "$prefix/share/cmake"

# The system's own sources of packages, repeated as sources of source packages in a list of our own.
apt_options=(-qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$work/lists"
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= -o "APT::Sandbox::User=$(id -un)")
is_listed=false
list_sources() {
    # shellcheck disable=SC2016 # apt fills these in.
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Origin: Debian' 'Identifier: Packages' |
        sort -u >"$work/sources.list"
    apt-get "${apt_options[@]}" update
    is_listed=true
}

fail() {
    tail -n 40 "$work/$1.log" >&2
    exit 1
}

# library PACKAGE COMMAND...: runs the command in the package's source. Its notice marks it as built.
library() {
    [[ ! -e $prefix/notices/$1.txt ]] || return 0
    echo "Building $1 for Windows" >&2
    if [[ ! -d $work/$1 ]]; then
        $is_listed || list_sources
        (cd "$work" && apt-get "${apt_options[@]}" source --download-only "$1" && dpkg-source -x "$1"_*.dsc "$1") >"$work/$1.log" 2>&1 ||
            fail "$1"
    fi
    (cd "$work/$1" && "${@:2}") >>"$work/$1.log" 2>&1 || fail "$1"
    cp "$work/$1/debian/copyright" "$prefix/notices/$1.txt"
    rm -rf "${work:?}/$1" "$work/$1"_* "$work/$1.log"
}

with_cmake() {
    cmake -S . -B mingw -G Ninja --toolchain "$here/mingw.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib \
        -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF -DBUILD_TESTS=OFF -DBUILD_EXAMPLES=OFF "$@" &&
        cmake --build mingw --parallel "$(nproc)" && cmake --install mingw
}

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
    cp -r /usr/share/eigen3 "$prefix/share"
}

# For those that offer no choice.
as_static() {
    sed -i -E 's/\bSHARED\b/STATIC/; s/QCUSTOMPLOT_(COMPILE|USE)_LIBRARY/QCUSTOMPLOT_STATIC/' CMakeLists.txt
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
library portaudio19 as_static with_cmake -DPA_USE_DS=OFF
library qt6-base without_tablets with_cmake -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DINPUT_opengl=no \
    -DFEATURE_{network,sql,dbus,xml,concurrent,vulkan,pkg_config,jpeg,gif}=OFF -DFEATURE_system_zlib=ON \
    -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"
library qcustomplot as_static with_cmake -DUSE_QT_VERSION=6 -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"
