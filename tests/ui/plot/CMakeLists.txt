# A project of its own: the plots and their test on conda-forge's Qwt and Qt 6, since Debian 12 has no such Qwt.
cmake_minimum_required(VERSION 3.25)
project(PolewrightPlotOnQwt LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
include(../../../packaging/cmake/targets.cmake)
include(../../support/tests.cmake)

find_package(Qt6 REQUIRED COMPONENTS Widgets Svg Test)
set(svg_library Qt6::Svg)
set(POLEWRIGHT_PLOT qwt CACHE STRING "")
add_subdirectory(${POLEWRIGHT_ROOT}/ui/plot plot)
polewright_tests(plot_tests
    SOURCES plot_test.cpp ../../support/test_main.cpp FOLDERS ../../../core/base
    PRIVATE polewright_plot Qt6::Test)
