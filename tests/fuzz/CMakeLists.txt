# The parsers under libFuzzer, as a project of its own, since it needs Clang and no Qt. See run.sh.
cmake_minimum_required(VERSION 3.25)
project(PolewrightFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(POLEWRIGHT_SANITIZE address,undefined CACHE STRING "")
include(../../packaging/cmake/targets.cmake)
include(../../packaging/cmake/dependencies.cmake)
add_compile_options(-O1 -gline-tables-only -DNDEBUG -w)
add_subdirectory(../../core core EXCLUDE_FROM_ALL)

polewright_target(fuzz_parsers PROGRAM SOURCES parsers.cpp PRIVATE polewright_project)
foreach(target fuzz_parsers polewright_base polewright_io polewright_lab polewright_project)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
endforeach()
target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
