# A project of its own: the plots and their test on Qt 5 and Qwt 6.1, whose headers are not valid C++20.
cmake_minimum_required(VERSION 3.25)
project(PolewrightPlotOnQt5 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
include(../../../packaging/cmake/targets.cmake)
include(../../support/tests.cmake)

find_package(Qt5 REQUIRED COMPONENTS Widgets Svg Test)
set(qt 5)
set(POLEWRIGHT_PLOT qwt CACHE STRING "")
add_subdirectory(${POLEWRIGHT_ROOT}/ui/plot plot)
polewright_tests(plot_tests SOURCES plot_test.cpp ../../support/test_main.cpp PRIVATE polewright_plot Qt5::Test)
