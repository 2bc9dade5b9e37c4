# conda-forge's compiler and libraries, which libraries.sh has put into $POLEWRIGHT_CONDA. They need only glibc 2.28.
set(conda $ENV{POLEWRIGHT_CONDA})
set(CMAKE_C_COMPILER ${conda}/bin/x86_64-conda-linux-gnu-gcc)
set(CMAKE_CXX_COMPILER ${conda}/bin/x86_64-conda-linux-gnu-g++)
# Unlike a RUNPATH, an RPATH also serves the libraries' own needs.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-L${conda}/lib -Wl,--disable-new-dtags,--as-needed,-rpath-link,${conda}/lib")
set(CMAKE_BUILD_RPATH ${conda}/lib)

set(CMAKE_FIND_ROOT_PATH ${conda} ${conda}/x86_64-conda-linux-gnu/sysroot)
set(CMAKE_PREFIX_PATH ${conda})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} ${conda}/lib/pkgconfig:${conda}/share/pkgconfig)
