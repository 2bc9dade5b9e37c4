# shellcheck shell=bash
# Builds static libraries from Debian's source packages. Whoever sources this has set prefix and toolchain.
work=${prefix:?}/work
mkdir -p "$work/lists/partial" "$prefix/notices"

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
    echo "Building $1" >&2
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
    cmake -S . -B built -G Ninja --toolchain "${toolchain:?}" -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib \
        -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF -DBUILD_TESTS=OFF -DBUILD_EXAMPLES=OFF "$@" &&
        cmake --build built --parallel "$(nproc)" && cmake --install built
}

# For those that offer no choice.
as_static() {
    sed -i -E 's/\bSHARED\b/STATIC/; s/QCUSTOMPLOT_(COMPILE|USE)_LIBRARY/QCUSTOMPLOT_STATIC/' CMakeLists.txt
    "$@"
}
