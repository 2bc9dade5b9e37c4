# The tests of the vector loops and of extended precision, as a project of their own. See run.sh.
cmake_minimum_required(VERSION 3.25)
project(PolewrightOnArm LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
include(../../packaging/cmake/targets.cmake)
include(../../packaging/cmake/dependencies.cmake)
include(../support/tests.cmake)
add_compile_options(-O1 -DNDEBUG -Wno-psabi -ffunction-sections)
add_subdirectory(../../core core EXCLUDE_FROM_ALL)

enable_testing()
polewright_tests(arm_tests
    SOURCES ../core/filter/engine_test.cpp ../core/filter/parallel_filter_test.cpp ../core/filter/cascade_test.cpp
            ../core/signal/numerics_test.cpp
            ../core/design/optimizer_test.cpp
            ../support/test_main.cpp ../support/fixtures.cpp ../support/filters.cpp
    PRIVATE polewright_system hwy::hwy Qt6::Test Qt6::Widgets)
target_compile_definitions(arm_tests PRIVATE POLEWRIGHT_SOURCE_DIR="${POLEWRIGHT_ROOT}")
# The helpers that these tests do not call would need the rest of the core.
target_link_options(arm_tests PRIVATE LINKER:--gc-sections)
