# What every target of ours shares: warnings, sanitizers, the include root, and a unit for the lint.
include_guard(GLOBAL)

option(POLEWRIGHT_WERROR "Treat compiler warnings as errors" OFF)
set(POLEWRIGHT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
cmake_path(SET POLEWRIGHT_ROOT NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../..")

set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF) # With them, the moc of Qt 6.4 fails on GCC's C++20 headers.

# Compiling several files as one spares reading Qt's headers again and again. The debug preset does not, and so
# finds a missing include.
option(CMAKE_UNITY_BUILD "Compile several sources as one" ON)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:/W4;/utf-8;/permissive-;/bigobj;$<$<BOOL:${POLEWRIGHT_WERROR}>:/WX>>")
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                        -Wno-missing-field-initializers $<$<BOOL:${POLEWRIGHT_WERROR}>:-Werror>)
    # No path of this machine gets into a program, so another clone's objects can come from ccache.
    add_compile_options(-fmacro-prefix-map=${POLEWRIGHT_ROOT}=)
endif()
if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS)
endif()
if(MINGW)
    # GCC cannot align the stack for AVX on Windows, yet moves vectors as if it had (its bug 54412).
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj,-muse-unaligned-vector-move>")
endif()
if(LINUX AND NOT POLEWRIGHT_SANITIZE)
    # Debian's hardening, since the programs read other people's files.
    add_compile_options(-fstack-protector-strong $<$<CONFIG:Release>:-U_FORTIFY_SOURCE>
                        $<$<CONFIG:Release>:-D_FORTIFY_SOURCE=2>)
    add_link_options(LINKER:-z,relro,-z,now)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 raises these inside its own library, for sound uses of strings and of aggregates that hold vectors.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_UNITY_BUILD)
    add_compile_options(-Wno-subobject-linkage) # It takes every included source for a header.
endif()
if(POLEWRIGHT_SANITIZE)
    add_compile_options(-fsanitize=${POLEWRIGHT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${POLEWRIGHT_SANITIZE})
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

# For the inner loops that are written with Eigen. A check of each temporary's scope and address keeps it out of the
# registers, which makes them a hundred times slower. Bounds, freed memory, leaks and arithmetic are still checked.
function(polewright_eigen_loops)
    if(POLEWRIGHT_SANITIZE)
        set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS
            "-fno-sanitize-address-use-after-scope;-fno-sanitize=null,alignment,object-size,pointer-overflow,vptr")
    endif()
endfunction()

# Highway has such a source include itself, once for each instruction set, so it is compiled and linted alone.
# Call this before polewright_target.
function(polewright_vector_loops)
    set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON POLEWRIGHT_LINT_ALONE ON)
endfunction()

# clang-tidy spends its time in headers, so it reads each target as one file. The static analyzer follows
# included sources only where that file's name holds "UnifiedSource".
function(polewright_lint_unit target)
    set(names ${target})
    foreach(source IN LISTS ARGN)
        if(source MATCHES "\\.cpp$")
            cmake_path(ABSOLUTE_PATH source NORMALIZE)
            get_source_file_property(alone ${source} POLEWRIGHT_LINT_ALONE)
            set(name ${target})
            if(alone)
                cmake_path(GET source STEM name)
                list(APPEND names ${name})
            endif()
            string(APPEND text_of_${name} "#include \"${source}\" // NOLINT(bugprone-suspicious-include)\n")
        endif()
    endforeach()
    foreach(name IN LISTS names)
        list(APPEND lint_units ${CMAKE_BINARY_DIR}/lint/UnifiedSource_${name}.cpp)
        file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/lint/UnifiedSource_${name}.cpp CONTENT "${text_of_${name}}" @ONLY)
    endforeach()
    add_library(${target}_lint OBJECT EXCLUDE_FROM_ALL ${lint_units})
    set_target_properties(${target}_lint PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    get_target_property(libraries ${target} LINK_LIBRARIES)
    target_link_libraries(${target}_lint PRIVATE ${libraries})
    target_compile_definitions(${target}_lint PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
    target_include_directories(${target}_lint PRIVATE ${POLEWRIGHT_ROOT})
    target_include_directories(${target}_lint SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/include)
endfunction()

# polewright_target(NAME [PROGRAM] [FOLDERS folder...] [SOURCES file...] [PUBLIC library...] [PRIVATE library...])
# Every source in a folder belongs to the target, so a new file needs no entry. Subfolders are named for themselves.
function(polewright_target target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "PROGRAM" "" "FOLDERS;SOURCES;PUBLIC;PRIVATE")
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(APPEND arg_SOURCES ${found})
    endforeach()
    if(arg_PROGRAM)
        add_executable(${target} ${arg_SOURCES})
        if(APPLE OR MINGW) # A static Qt would link only the plug-in for the screen.
            qt_import_plugins(${target} INCLUDE Qt6::QOffscreenIntegrationPlugin)
        endif()
    else()
        add_library(${target} STATIC ${arg_SOURCES})
    endif()
    target_include_directories(${target} PUBLIC ${POLEWRIGHT_ROOT})
    target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    polewright_lint_unit(${target} ${arg_SOURCES})
endfunction()
