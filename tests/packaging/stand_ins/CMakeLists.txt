# The packaging for macOS, around two stand-in programs, since Debian has no Qt for it. See portability.py.
cmake_minimum_required(VERSION 3.25)
project(Polewright VERSION 1.2.3 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../../..)
set(PROJECT_SOURCE_DIR ${root})
include(${root}/packaging/cmake/product.cmake)

foreach(program polewright polewright-cli)
    add_executable(${program} echo.cpp ${root}/app/cli/terminal/utf8_console.cpp)
    target_include_directories(${program} PRIVATE ${root})
endforeach()
add_custom_target(icons) # They are in ${icons_folder} already.

set(CMAKE_OSX_DEPLOYMENT_TARGET 13.3)
include(${root}/packaging/macos/macos.cmake)
